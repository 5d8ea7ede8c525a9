package org.quadkit.converters.internal.quakec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quadkit.formats.FormatException;

class OpcodesTest {
    /** Variables, since the compiler works constants out itself. */
    private static final String DECLARATIONS = """
            var float zero = 0, two = 2, six = 6;
            var vector none = '0 0 0', rising = '1 2 3', steep = '1 2 9';
            var string empty = "", word = "1";
            string unset;
            var float() held;
            var .float chosen;
            .float() action;
            ..float which;
            float() nine = { return 9; };
            float() ten = { return 10; };
            float(float p) one = { return p; };
            float(float p, float q) pair = { return p * 10 + q; };
            vector(vector p, float q, vector r) three = { return p * q + r; };
            float(float p, float q, float r, float t) four = { return pair(p, q) * 100 + pair(r, t); };
            float(float p, float q, float r, float t, float u) five = { return p - u; };
            float(float p, float q, float r, float t, float u, float w) sixth = { return p - w; };
            float(float p, float q, float r, float t, float u, float w, float x) seven = { return p - x; };
            vector(float p, float q, float r, float t, float u, float w, float x, vector y) eight = { return y * x; };
            float(float n) factorial = { if (n < 2) return 1; return factorial(n - 1) * n; };
            float(float n) descend = { if (n > 1) descend(n - 1); return n; };
            void() pose = [7, probe] {};
            """;

    private static final String TABLE = """
            six + two => 8
            two - six => -4
            six * two => 12
            two / six => 0.33333
            six / zero > 1000000 => 1
            rising + steep => '2 4 12'
            rising - steep => '0 0 -6'
            rising * steep => 32
            two * rising => '2 4 6'
            rising * six => '6 12 18'
            six & (two + 1.9) => 2
            (zero - 1.5) & six => 6
            six | (two + 1) => 7
            pair(two && six, two && zero) => 10
            pair(zero || six, zero || zero) => 10
            four(two < six, two < two, two <= two, six <= two) => 1010
            four(six > two, two > two, two >= two, two >= six) => 1010
            four(two == two, two == six, two != six, two != two) => 1010
            f = zero / zero; pair(f != f, f == f) => 10
            four(rising == rising, rising == steep, rising != steep, steep != steep) => 1010
            s = ftos(1); four(s == word, s == empty, s != empty, s != word) => 1010
            unset == empty => 1
            four(self == self, self == world, self != world, self != self) => 1010
            held = nine; four(held == nine, held == ten, held != ten, held != nine) => 1010
            pair(!zero, !two) => 10
            v = rising - steep; pair(!none, !v) => 10
            four(!unset, !word, !empty, 0) => 1010
            pair(!world, !self) => 10
            f = !held; held = ten; pair(f, !held) => 10

            f = six; f => 6
            v = rising; v => '1 2 3'
            s = word; s => "1"
            a = self; a.classname => "probe"
            chosen = frags; self.frags = 4; self.chosen => 4
            self.health = six; self.health => 6
            self.movedir = steep; self.movedir => '1 2 9'
            self.movedir = steep; self.movedir_z => 9
            self.message = word; self.message => "1"
            self.enemy = self; self.enemy.classname => "probe"
            self.which = frags; self.frags = 5; chosen = self.which; self.chosen => 5
            self.action = ten; self.action() => 10

            if (two) f = 1; else f = 2; f => 1
            if (zero) f = 1; else f = 2; f => 2
            while (f < six) f = f + 4; f => 8
            do { f = f + 4; } while (f < 9); f => 12
            one(six) => 6
            three(rising, 2, steep) => '3 6 15'
            five(1, 2, 3, 4, 5) => -4
            sixth(1, 2, 3, 4, 5, 6) => -5
            seven(1, 2, 3, 4, 5, 6, 7) => -6
            eight(1, 2, 3, 4, 5, 6, 7, rising) => '7 14 21'
            factorial(6) => 720
            pose(); pair(self.frame, self.think == probe) => 71
            pose(); self.nextthink - time => 0.1

            descend(1023) => 1023
            descend(1024) => fault: in descend, its stack overflows
            while (two) f = 1; f => fault: it runs on without end
            held() => fault: it calls a function that is not set
            a = world; a.health = 1; f => fault: it assigns to a field of the world
            """;

    private static Cases cases;

    @BeforeAll
    static void compile() throws FormatException {
        cases = new Cases(DECLARATIONS, TABLE);
    }

    @TestFactory
    Stream<DynamicTest> computesAsTheEngineDoes() {
        return cases.tests();
    }

    @Test
    void theCasesUseEveryOpcode() {
        char[] code = cases.code.progs.statements;
        assertThat(IntStream.range(0, code.length / Progs.STATEMENT_WORDS).map(at -> code[at * Progs.STATEMENT_WORDS]))
                .containsAll(IntStream.rangeClosed(0, Opcode.BITOR).boxed().toList());
    }
}
