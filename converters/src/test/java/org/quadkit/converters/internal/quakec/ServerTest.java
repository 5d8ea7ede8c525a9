package org.quadkit.converters.internal.quakec;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.FormatException;

/** Before its first frame of 0.05 seconds, a server has run two of 0.1. The map's entities are numbered from 2. */
class ServerTest {
    private static final String SOURCE = """
            .float light_lev, gravity, _hidden;
            float(string name) cvar = #45;
            void(entity e, float number) setword = #0;
            void() thing = {};
            void() count = { self.frags = self.frags + 1; self.enemy = other; };
            void() stop = { self.velocity = '0 0 0'; self.health = self.ltime; };
            void() lift = {
                self.solid = 4; self.movetype = 7; setmodel(self, "*1"); self.think = stop; self.blocked = count;
            };
            void() body = {
                self.solid = 3; self.touch = count; setsize(self, '-16 -16 -24', '16 16 32');
                if (self.spawnflags) droptofloor();
            };
            void() trigger = { self.solid = 1; self.touch = count; setmodel(self, "*1"); };
            void() clock = { count(); self.health = time; self.think = clock; self.nextthink = time + 0.125; };
            void() drifter = {
                setmodel(self, precache_model("a.mdl")); self.movetype = 8; self.velocity_x = random() * 100;
                self.think = drifter; self.nextthink = time + 0.1;
            };
            void() crate = { setmodel(self, precache_model(self.model)); };
            void() runaway = { while (1) count(); };
            void() unknown = { setword(self, 1); };
            void() mover = { walkmove(0, 0); };
            void() echo = { self = other; mover(); };
            void() echoer = { trigger(); self.touch = echo; };
            void() worldspawn = { if (cvar("skill") == 3) error("too hard"); };
            """;

    private static byte[] progs;

    @BeforeAll
    static void compile() {
        progs = QuakeC.compile(SOURCE);
    }

    @Test
    void aPusherArrivesExactlyAndThinksByItsOwnClock() throws FormatException {
        Edict lift = entity(run(10, "classname|lift|velocity|0 0 100|nextthink|0.43"), 2);

        assertThat(lift.origin().z).isCloseTo(43, within(1e-3f));
        assertThat(lift.get(Field.HEALTH)).isEqualTo(0.43f);
    }

    @Test
    void aPusherCarriesItsRiderAndShovesWhatIsInItsWay() throws FormatException {
        Server server = run(
                10,
                "classname|lift|velocity|100 0 0|nextthink|0.5",
                "classname|body|movetype|4|origin|0 0 60|spawnflags|1",
                "classname|body|movetype|4|origin|81 0 30|spawnflags|1");

        assertAt(entity(server, 3), 50, 0, 40.03f);
        assertAt(entity(server, 4), 131, 0, 24.03f);
    }

    @Test
    void aBlockedPusherStaysAndIsToldByWhom() throws FormatException {
        Server server = run(
                3,
                "classname|lift|origin|0 0 180|velocity|0 0 100|nextthink|9",
                "classname|body|movetype|4|origin|0 0 222|spawnflags|1");
        Edict lift = entity(server, 2);

        assertAt(lift, 0, 0, 180);
        assertAt(entity(server, 3), 0, 0, 220.03f);
        assertThat(lift.get(Field.LOCAL_TIME)).isZero();
        assertThat(lift.fields[Field.ENEMY]).isEqualTo(3);
        assertThat(count(server, 2)).isEqualTo(5);
    }

    /** Gravity takes 80 from the speed before each of the two moves. */
    @ParameterizedTest
    @CsvSource({"0, 1, 0, 100", "4, 1, 20, 76", "5, 1, 20, 100", "6, 1, 20, 76", "6, 0.5, 20, 88", "8, 1, 20, 100"})
    void fallsOrFliesByItsMoveType(int type, float gravity, float x, float z) throws FormatException {
        Server server =
                run(0, "classname|body|origin|0 0 100|velocity|100 0 0|movetype|" + type + "|gravity|" + gravity);

        assertAt(entity(server, 2), x, 0, z);
    }

    @Test
    void aTossedThingTouchesTheFloorOnceAndRests() throws FormatException {
        Server server = run(20, "classname|body|movetype|6|origin|0 0 101|avelocity|0 90 0");

        assertAt(entity(server, 2), 0, 0, 24.03f);
        assertThat(entity(server, 2).hasFlag(Edict.ON_GROUND)).isTrue();
        assertThat(entity(server, 2).isZero(Field.ANGULAR_VELOCITY)).isTrue();
        assertThat(count(server, 2)).isEqualTo(1);
    }

    @Test
    void aBouncingThingKeepsHalfItsSpeed() throws FormatException {
        Edict ball = entity(run(0, "classname|body|movetype|10|origin|0 0 70|velocity|10 0 -200"), 2);

        assertThat(ball.vector(Field.VELOCITY)).isEqualTo(new Vector3f(10, 0, 180));
        assertThat(ball.hasFlag(Edict.ON_GROUND)).isFalse();
    }

    @Test
    void aFallingMonsterSlidesDownAWall() throws FormatException {
        Edict monster = entity(run(20, "classname|body|movetype|4|origin|230 0 100|velocity|200 0 -10"), 2);

        assertAt(monster, 239.97f, 0, 24.03f);
        assertThat(monster.hasFlag(Edict.ON_GROUND)).isTrue();
    }

    @Test
    void whatMovesIntoATriggerSetsItOff() throws FormatException {
        Server server = run(
                0, "classname|trigger|origin|100 0 90", "classname|body|movetype|5|origin|0 0 100|velocity|150 0 0");

        assertThat(count(server, 2)).isEqualTo(1);
        assertThat(entity(server, 2).fields[Field.ENEMY]).isEqualTo(3);
    }

    @Test
    void thinksAtTheTimeAskedFor() throws FormatException {
        Server server = run(4, "classname|clock");

        assertThat(count(server, 2)).isEqualTo(4);
        assertThat(entity(server, 2).get(Field.HEALTH)).isEqualTo(1.375f);
    }

    @Test
    void readsKeysAsTheEngineDoes() throws FormatException {
        Server server = run(
                0,
                "classname|thing|angle|90|light|250|message|a\\nb\\tc|health |7|_hidden|1|movedir|1 2|use|count|odd|1");
        Edict thing = entity(server, 2);
        Progs program = server.machine.progs;

        assertThat(thing.vector(Field.ANGLES)).isEqualTo(new Vector3f(0, 90, 0));
        assertThat(thing.get(program.field("light_lev", Progs.Type.FLOAT))).isEqualTo(250);
        assertThat(server.text(thing, program.field("message", Progs.Type.STRING)))
                .isEqualTo("a\nb\\c");
        assertThat(thing.get(Field.HEALTH)).isEqualTo(7);
        assertThat(thing.get(program.field("_hidden", Progs.Type.FLOAT))).isZero();
        assertThat(thing.vector(program.field("movedir", Progs.Type.VECTOR))).isEqualTo(new Vector3f(1, 2, 0));
        assertThat(thing.fields[Field.USE]).isEqualTo(program.function("count"));
    }

    @ParameterizedTest
    @CsvSource({"0, SINGLE, 256", "1, SINGLE, 512", "2, COOP, 1024", "1, DEATHMATCH, 2048"})
    void leavesOutWhatIsFlaggedForTheSkillOrMode(int skill, Match.Mode mode, int absent) throws FormatException {
        for (int flag = 256; flag <= 2048; flag *= 2) {
            byte[] map = TestRoom.map("classname|thing|spawnflags|" + flag);
            Server server = TestRoom.code(progs, map, new Match(skill, mode)).start();

            assertThat(entity(server, 2).isFree).as("flag %d", flag).isEqualTo(flag == absent);
        }
    }

    @Test
    void aMapAsAModelHasItsOwnSizeHoweverItIsSpelt() throws FormatException {
        byte[] map = TestRoom.map(
                "classname|crate|model|maps/a.BSP", "classname|crate|model|maps/A.bsp", "classname|crate|model|b.bsp");
        Server server = TestRoom.code(progs, map, Match.USUAL).start();

        assertThat(entity(server, 2).get(Field.MAXS)).isEqualTo(513);
        assertThat(entity(server, 3).get(Field.MAXS)).isEqualTo(513);
        assertThat(entity(server, 4).get(Field.MAXS)).isEqualTo(16);
    }

    @Test
    void namesTheEntitiesWhoseClassItLacks() throws FormatException {
        assertThat(run(0, "classname|thing", "classname|other").log().withoutSpawnFunction())
                .containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource({"runaway, it runs on without end, FATAL", "unknown, Quadkit lacks the built-in setword, UNSUPPORTED"})
    void aFaultCostsOnlyItsEntity(String think, String cause, SpawnLog.Severity severity) throws FormatException {
        Server server = run(4, "classname|thing|nextthink|1|think|" + think, "classname|clock");

        assertThat(server.failure()).isEmpty();
        assertThat(server.warnings()).singleElement().asString().contains(cause);
        assertThat(server.log().problems()).singleElement().satisfies(problem -> {
            assertThat(problem.entity()).isEqualTo(1);
            assertThat(problem.severity()).isEqualTo(severity);
        });
        assertThat(count(server, 3)).isEqualTo(4);
    }

    @Test
    void manyRunawayLoopsEndTheRun() throws FormatException {
        Server server = run(0, Collections.nCopies(9, "classname|runaway").toArray(String[]::new));

        assertThat(server.failure().orElseThrow()).contains("more instructions than Quadkit allows");
    }

    @Test
    void touchesThatSetEachOtherOffAreStopped() throws FormatException {
        Server server = run(
                0, "classname|echoer|origin|0 0 40", "classname|body|flags|1|origin|0 0 50|nextthink|1|think|mover");

        assertThat(server.failure()).isEmpty();
        assertThat(server.warnings()).singleElement().asString().contains("more than 32 deep");
    }

    @Test
    void aFaultInWorldspawnEndsTheRun() throws FormatException {
        SpawnLog log = TestRoom.code(progs, TestRoom.map("classname|thing"), new Match(3, Match.Mode.SINGLE))
                .log();

        assertThat(log.hasFailed()).isTrue();
        assertThat(log.problems().get(0))
                .isEqualTo(new SpawnLog.Problem(
                        SpawnLog.Severity.FATAL, 0, "worldspawn", "it raises the error \"too hard\""));
    }

    @Test
    void runsAreAlikeThoughEntitiesHaveChanceOfTheirOwn() throws FormatException {
        Server first = run(20, "classname|drifter", "classname|drifter");

        assertThat(run(20, "classname|drifter", "classname|drifter").snapshot()).isEqualTo(first.snapshot());
        assertThat(entity(first, 2).origin()).isNotEqualTo(entity(first, 3).origin());
    }

    /** Each is copied out of the file, so a search through long names must not be free. */
    @Test
    void readingTheProgramsStringsIsPaidFor() throws FormatException {
        String text = "a".repeat(1000);
        Progs program = Progs.read("a", QuakeC.compile("string long = \"" + text + "\";"));
        var machine = new Machine(program, function -> vm -> {});
        machine.refuel(999, 999);

        assertThat(machine.strings.getOrEmpty(machine.word(program.global("long", Progs.Type.STRING))))
                .isEqualTo(text);
        assertThatThrownBy(() -> machine.spend(0)).isInstanceOf(Halt.class);
    }

    @ParameterizedTest
    @CsvSource({"24, field definitions", "32, functions"})
    void refusesTablesThatWouldFillTheMemory(int entry, String table) {
        byte[] huge = Arrays.copyOf(progs, 8 << 20);
        ByteBuffer.wrap(huge).order(LITTLE_ENDIAN).putInt(entry, progs.length).putInt(entry + 4, 200_000);

        assertThatThrownBy(() -> Progs.read("a", huge))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("200000 " + table);
    }

    private static Server run(int frames, String... entities) throws FormatException {
        Server server =
                TestRoom.code(progs, TestRoom.map(entities), Match.USUAL).start();
        while (server.frames() < frames) {
            server.runFrame();
        }
        return server;
    }

    private static Edict entity(Server server, int number) {
        return server.machine.edicts.get(number);
    }

    private static float count(Server server, int number) {
        return entity(server, number).get(server.machine.progs.field("frags", Progs.Type.FLOAT));
    }

    private static void assertAt(Edict edict, float x, float y, float z) {
        Vector3f origin = edict.origin();
        assertThat(new float[] {origin.x, origin.y, origin.z}).containsExactly(new float[] {x, y, z}, within(0.01f));
    }
}
