package org.quadkit.window.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadkit.window.internal.Library.Item;
import org.quadkit.window.internal.Library.Listing;

class MenuTest {
    @Test
    void everyWordMustMatchInAnyCaseAndAWholeNameComesFirst() {
        Menu menu = menuOf(Stream.of("oa_dm1", "dm10", "x/DM1.mdl", "e1m1"));

        menu.type("dm1");
        assertThat(menu.matches()).extracting(Item::label).containsExactly("x/DM1.mdl", "oa_dm1", "dm10");

        menu.type(" MAP oa");
        assertThat(menu.matches()).extracting(Item::label).containsExactly("oa_dm1");

        menu.type("\uD83D\uDE00");
        menu.move(1);
        assertThat(menu.choice()).isEmpty();

        menu.erase();
        assertThat(menu.filter()).isEqualTo("dm1 MAP oa");
    }

    @Test
    void theSelectionStaysInSightAndThePageFull() {
        Menu menu = menuOf(IntStream.range(0, 40).mapToObj(number -> "m" + number));
        var random = new Random(1);
        for (int step = 0; step < 2000; step++) {
            int amount = random.nextInt(61) - 30;
            switch (random.nextInt(4)) {
                case 0 -> menu.move(amount);
                case 1 -> menu.scroll(amount);
                case 2 -> menu.point(amount);
                default -> menu.fit(1 + 2 * Math.abs(amount));
            }
            assertThat(menu.selected()).isBetween(menu.top(), Math.min(39, menu.top() + menu.rows() - 1));
            assertThat(menu.top()).isBetween(0, Math.max(0, 40 - menu.rows()));
        }
    }

    @Test
    void theMousePointsAtTheRowThatTheWheelBroughtThere() {
        Menu menu = menuOf(IntStream.range(0, 40).mapToObj(number -> "m" + number));
        menu.fit(10);

        menu.scroll(6);

        assertThat(List.of(menu.point(2), menu.point(10), menu.point(-1))).containsExactly(true, false, false);
        assertThat(menu.choice().map(Item::label)).contains("m8");
    }

    @Test
    void textIsWrappedAtSpacesAndCutWhereThereIsNoRoom() {
        assertThat(TextWrap.wrap(List.of("one two three", "abcdefghijk"), 8, 9))
                .containsExactly("one two", "three", "abcdefgh", "ijk");
        assertThat(TextWrap.wrap(List.of("a", "b", "c"), 8, 2)).containsExactly("a", "b ...");
        assertThat(TextWrap.tail("/usr/lib/baseoa", 9)).isEqualTo("...baseoa");
    }

    @Test
    void aMapShowsItsTitleAndIsFoundByIt() {
        Menu titled = menuOf(Stream.of("dm1", "dm2"));
        assertThat(titled.matches()).map(titled::note).containsExactly("map", "The Claustrophobopolis");

        titled.type("claustro");
        assertThat(titled.matches()).map(Item::label).containsExactly("dm2");
    }

    private static Menu menuOf(Stream<String> names) {
        List<Item> items =
                names.map(name -> new Item(name, "map", Rooms.address(name))).toList();
        return new Menu(
                new Listing(Rooms.address(null), "game", items, List.of()),
                address -> "dm2".equals(address.name()) ? "The Claustrophobopolis" : "");
    }
}
