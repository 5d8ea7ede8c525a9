package org.quadkit.converters.internal.importer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GameTextTest {
    @Test
    void quakesColouredLettersAndGoldDigitsArePlainOnes() {
        assertThat(GameText.plain("quake", "\u00d4\u00e8\u00e5\u00a0Pit\\n\u0090\u0094\u0012\u0091"))
                .isEqualTo("The Pit [20]");
    }

    @Test
    void otherGamesKeepTheirAccentsAndLoseTheirColourCodes() {
        assertThat(GameText.plain("halflife", "Caf\u00e9")).isEqualTo("Caf\u00e9");
        assertThat(GameText.plain("quake3", "^1Caf\u00e9 ^7Noir")).isEqualTo("Caf\u00e9 Noir");
    }

    @Test
    void linesBreakAtEitherSpelling() {
        assertThat(GameText.lines("quake", "one\\ntwo\n\nthree")).containsExactly("one", "two", "", "three");
    }
}
