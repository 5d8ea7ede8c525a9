package org.quadkit.converters.internal.quakec;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.formats.FormatException;

/** The numbers and values are QuakeSpasm's, and for the extensions QuakeSpasm-Spiked's. */
class BuiltinsTest {
    private static final String DECLARATIONS = """
            void(...) makevectors = #1, break2 = #6, sound = #8, traceline = #16, bprint = #23, sprint = #24;
            void(...) dprint = #25, coredump = #28, traceon = #29, traceoff = #30, eprint = #31, localcmd = #46;
            void(...) particle = #48, ChangeYaw = #49, WriteByte = #52, WriteChar = #53, WriteShort = #54;
            void(...) WriteLong = #55, WriteCoord = #56, WriteAngle = #57, WriteString = #58, WriteEntity = #59;
            void(...) movetogoal = #67, changelevel = #70, cvar_set = #72, ambientsound = #74, setspawnparms = #78;
            void(...) tracebox = #90, fclose = #111, fputs = #113, strunzone = #119, localsound = #177;
            void(...) clientstat = #232, globalstat = #233, WriteFloat = #280, trailparticles = #336;
            void(...) pointparticles = #337, print = #339, effect = #404, te_blood = #405, te_plasmaburn = #433;
            void(...) vectorvectors = #432, clientcommand = #440, pointsound = #483, search_begin = #444;
            void(...) writetofile = #606, uri_get = #513, ex_draw_point = #0, ex_centerprint = #0;
            float(...) vlen = #12, vectoyaw = #13, rint = #36, floor = #37, ceil = #38, checkbottom = #40;
            float(...) pointcontents = #41, fabs = #43, cvar = #45, sin = #60, cos = #61, sqrt = #62;
            float(...) finaleFinished = #79, stof = #81, registercvar = #93, min = #94, max = #95, bound = #96;
            float(...) pow = #97, checkextension = #99, anglemod = #102, fopen = #110, strlen = #114;
            float(...) bitshift = #218, strstrofs = #221, str2chr = #222, strncmp = #228, strcasecmp = #229;
            float(...) strncasecmp = #230, mod = #245, checkcommand = #294, particleeffectnum = #335;
            float(...) wasfreed = #353, tokenize = #441, asin = #471, acos = #472, atan = #473, atan2 = #474;
            float(...) tan = #475, num_for_edict = #512, tokenize2 = #514, log = #532, isfunction = #607;
            float(...) argc = #0, strcmp = #0, ftoi = #0, itof = #0, ex_CheckPlayerEXFlags = #0;
            float(...) ex_walkpathtogoal = #0, ex_bot_movetopoint = #0;
            float(...) ex_bot_followentity = #0;
            vector(...) normalize = #9, aim = #44, vectoangles = #51, randomvec = #91, stov = #117, crossproduct = #0;
            string(...) etos = #65, precache_file = #68, precache_model2 = #75, precache_sound2 = #76;
            string(...) precache_file2 = #77, infokey = #80, fgets = #112, strcat = #115, substring = #116;
            string(...) strzone = #118, chr2str = #223, argv = #442, cvar_string = #448, strtolower = #480;
            string(...) strtoupper = #481, strreplace = #484, sprintf = #627;
            entity(...) checkclient = #17, findradius = #22, nextent = #47, findfloat = #98, copyentity = #400;
            entity(...) findchain = #402, findchainfloat = #403, findflags = #449, findchainflags = #450;
            entity(...) edict_num = #459;

            vector(float x, float y, float z) vec = { local vector all; all_x = x; all_y = y; all_z = z; return all; };
            entity(vector at) box = {
                local entity made = spawn();
                made.solid = 2; made.classname = "box"; made.frags = 6;
                setsize(made, '-16 -16 -24', '16 16 32'); setorigin(made, at);
                return made;
            };
            void(vector at) stand = { self = box(at); self.yaw_speed = 20; droptofloor(); };
            void() slab = { b = spawn(); b.solid = 4; b.movetype = 7; setmodel(b, "*1"); setorigin(b, '0 0 40'); };
            float(entity head) chained = { for (f = 0; head; head = head.chain) f = f * 10 + num_for_edict(head); return f; };
            void() speak = {
                centerprint(self, "one"); ex_centerprint(self, "t", "wo");
                WriteByte(2, 26); WriteChar(2, 65); WriteString(2, "b");
                WriteByte(2, 26); WriteShort(2, 1); WriteString(2, "no text");
                changelevel("e1m2"); lightstyle(33, "abc");
                stuffcmd(self, "fog 0.5 "); stuffcmd(self, "1 0 0\\n"); localcmd("sky dusk;quit;r_wateralpha 0.25\\n");
            };
            """;

    private static final String MATH = """
            makevectors('0 90 0'); v_forward + v_right * 2 + v_up * 3 => '2 1 3'
            makevectors('30 0 0'); v_forward => '0.86603 0 -0.5'
            makevectors('0 0 90'); v_right + v_up * 2 => '0 -2 -1'
            vectorvectors('0 5 0'); v_forward + v_right * 2 + v_up * 3 => '2 1 3'
            vectorvectors('0 0 5'); v_forward + v_right * 2 + v_up * 3 => '-3 -2 1'
            for (f = 0; f < 200000; f++) makevectors(v); f => fault: it runs on without end
            normalize('3 0 -4') => '0.6 0 -0.8'
            normalize('0 0 0') => '0 0 0'
            vlen('2 3 6') => 7
            vectoyaw('2 -1 0') => 334
            vectoyaw('0 0 1') => 0
            vectoangles('3 4 -2') => '339 53 0'
            vectoangles('0 0 1') => '90 0 0'
            vectoangles('0 0 0') => '270 0 0'
            crossproduct('1 2 3', '4 5 6') => '-3 6 -3'
            for (f = 0; f < 1000; f++) v_x += random(); rint(v_x / 100) => 5
            for (f = 0; f < 1000; f++) v_x = max(v_x, vlen(randomvec())); v_x < 1 && v_x > 0.9 => 1
            vec(rint(2.5), rint(-2.5), rint(2.4)) => '3 -3 2'
            vec(floor(-1.5), ceil(-1.5), fabs(-1.5)) => '-2 -1 1.5'
            vec(sin(1), cos(1), tan(1)) => '0.84147 0.5403 1.55741'
            vec(asin(0.5), acos(0.5), atan(1)) => '0.5236 1.0472 0.7854'
            vec(atan2(1, -1), sqrt(9), pow(2, 5)) => '2.35619 3 32'
            vec(log(10), log(8, 2), itof(ftoi(7.9))) => '2.30259 3 7'
            vec(min(4, 2, 1), max(4, 2, 5), min(1, 2)) => '1 5 1'
            vec(bound(1, 0, 3), bound(1, 2, 3), bound(1, 4, 3)) => '1 2 3'
            vec(mod(7, 3), mod(-7, 3), mod(7, 0)) => '1 -1 0'
            vec(anglemod(-30), anglemod(725), anglemod(360)) => '330 5 0'
            vec(bitshift(3, 2), bitshift(13, -2), 0) => '12 3 0'
            """;

    private static final String STRINGS = """
            strcat(ftos(-3), "|", ftos(0.25), "|", ftos(1234.56)) => "-3|  0.2|1234.6"
            vtos('1 -2.5 300') => "'  1.0  -2.5 300.0'"
            etos(self) => "entity 2"
            vec(stof("-1.5x"), stof("x"), strlen("four")) => '-1.5 0 4'
            stov("1 -2 3.5") => '1 -2 3.5'
            substring("abcdef", 1, 3) => "bcd"
            substring("abcdef", -3, -2) => "de"
            substring("abc", 5, 1) => ""
            s = strzone(ftos(7)); for (f = 0; f < 2000; f++) ftos(f); s => "7"
            for (f = 0; f < 70000; f++) strunzone(strzone("a")); f => 70000
            vec(strstrofs("abab", "b"), strstrofs("abab", "b", 2), strstrofs("abab", "c")) => '1 3 -1'
            vec(strstrofs("abab", "b", -1), strstrofs("abab", "", 5), strstrofs("abab", "", 4)) => '-1 -1 4'
            vec(str2chr("AB", 0), str2chr("AB", -1), str2chr("AB", 2)) => '65 66 0'
            chr2str(72, 105) => "Hi"
            vec(strncmp("abc", "abd", 2), strncmp("abc", "abd", 3) < 0, strncmp("xab", "ab", 2, 1)) => '0 1 0'
            vec(strcasecmp("aB", "Ab"), strncasecmp("aBc", "Abd", 2), strcmp("a", "A") != 0) => '0 0 1'
            strcat(strtolower("aB1"), strtoupper("aB1")) => "ab1AB1"
            strreplace("a", "oo", "banana") => "boonoonoo"
            vec(tokenize("a \\"b c\\" d"), argc(), tokenize2("")) => '3 3 0'
            tokenize("a \\"b c\\" d"); strcat(argv(1), argv(-1)) => "b cd"
            tokenize("a"); s = argv(1); if (s) f = 1; f => 0
            sprintf("%d|%5.2f|%-3s|%g|%v|%c|%%", 3.9, 1.5, "a", 0.25, '1 2.5 3', 65) => "3| 1.50|a  |0.25|1 2.5 3|A|%"
            sprintf("%04d|%+d|% d|%x|%X", -5, 5, 5, 255, 255) => "-005|+5| 5|ff|FF"
            sprintf("%.2s|%.0g|%.3d|%d", "abcdef", 2.25, 7) => "ab|2|007|0"
            s = "a"; for (f = 0; f < 20; f++) s = strcat(s, s); strlen(s) => 4096
            while (1) strzone("a"); f => fault: it keeps more strings than Quadkit allows
            s = sprintf("%999s", ""); for (f = 0; f < 3; f++) s = strcat(s, s); while (1) strzone(s); f => fault: keeps more
            """;

    private static final String ENTITIES = """
            a = spawn(); vec(num_for_edict(a), edict_num(3) == a, wasfreed(a)) => '3 1 0'
            a = box('1 2 3'); remove(a); vec(wasfreed(a), a.solid, a.nextthink) => '1 0 -1'
            a = box('1 2 30'); a.absmin => '-16 -15 5'
            a = box('1 2 30'); a.size => '32 32 56'
            setsize(self, '1 0 0', '0 0 0'); f => fault: corners are swapped
            setmodel(self, "*1"); vec(self.modelindex, self.mins_x, self.maxs_z) => '2 -64 16'
            setmodel(self, "*2"); f => fault: the map has no brush model *2
            precache_model("a.mdl"); setmodel(self, precache_model2("b.mdl")); self.modelindex => 4
            setmodel(self, "*1"); makestatic(self); wasfreed(self) => 1
            a = copyentity(box('1 2 3')); vec(num_for_edict(a), a.origin_z, a.frags) => '4 3 6'
            copyentity(box('1 2 3'), self); self.classname => "box"
            a = spawn(); b = spawn(); remove(a); vec(nextent(self) == b, nextent(b) == world, 0) => '1 1 0'
            a = box(v); b = box(v); vec(find(world, classname, "box") == a, find(a, classname, "box") == b, !find(b, classname, "box")) => '1 1 1'
            a = box(v); vec(findfloat(world, frags, 6) == a, findflags(world, frags, 3) == a, !findflags(world, frags, 9)) => '1 1 1'
            a = spawn(); a.frags = f * -1; findfloat(self, frags, 0) == a => 1
            box(v); box(v); chained(findchain(classname, "box")) => 43
            box(v); spawn(); box(v); chained(findchainfloat(frags, 6)) => 53
            box(v); a = box(v); a.frags = 8; chained(findchainflags(frags, 2)) => 3
            box('0 0 -4'); box('50 0 -4'); box('51 0 -4'); chained(findradius('0 0 0', 50)) => 43
            !checkclient() => 1
            makevectors('0 90 0'); aim(self, 1000) => '0 1 0'
            vec(pointcontents('0 0 9'), pointcontents('0 0 -9'), pointcontents('0 -300 9')) => '-1 -2 -3'
            traceline('0 0 100', '0 0 -100', 0, self); vec(trace_fraction, trace_endpos_z, trace_plane_normal_z) => '0.49984 0.03125 1'
            traceline('0 0 9', '512 0 9', 0, self); vec(trace_plane_dist, trace_plane_normal_x, trace_inopen) => '-256 -1 1'
            traceline('0 0 9', '0 -300 9', 0, self); vec(trace_fraction, trace_inopen, trace_inwater) => '1 1 1'
            traceline('0 0 -9', '0 0 -20', 0, self); vec(trace_fraction, trace_startsolid, trace_allsolid) => '1 1 1'
            traceline('0 0 -9', '0 0 20', 0, self); vec(trace_fraction, trace_startsolid, trace_allsolid) => '1 1 0'
            a = box('100 0 50'); traceline('0 0 50', '200 0 50', 0, self); vec(trace_ent == a, trace_endpos_x, 0) => '1 83.96875 0'
            a = box('100 0 50'); traceline('0 0 50', '200 0 50', 1, self); trace_fraction => 1
            a = box('100 0 50'); a.owner = self; traceline('0 0 50', '200 0 50', 0, self); trace_fraction => 1
            tracebox('0 0 50', '-16 -16 -24', '16 16 32', '512 0 50', 0, self); trace_endpos => '239.96875 0 50'
            self = box('0 0 100'); vec(droptofloor(), self.origin_z, self.flags) => '1 24.03125 512'
            self = box('0 0 -50'); vec(droptofloor(), self.origin_z, self.flags) => '0 -50 0'
            slab(); stand('0 0 150'); vec(self.groundentity == b, self.origin_z, checkbottom(self)) => '1 80.03125 1'
            slab(); stand('60 0 150'); checkbottom(self) => 0
            stand('0 0 50'); vec(walkmove(90, 10), self.origin_y, self.origin_z) => '1 10 24.03125'
            stand('235 0 50'); vec(walkmove(0, 10), self.origin_x, 0) => '0 235 0'
            slab(); stand('40 0 150'); vec(walkmove(0, 20), self.origin_x, 0) => '0 40 0'
            slab(); setorigin(b, '0 0 0'); stand('-90 0 50'); vec(walkmove(0, 60), self.origin_x, self.origin_z) => '1 -30 40.03125'
            self = box('0 0 50'); walkmove(0, 10) => 0
            stand('0 0 50'); self.goalentity = box('200 0 25'); movetogoal(10); self.origin => '10 0 24.03125'
            self.yaw_speed = 45; self.ideal_yaw = 270; ChangeYaw(); self.angles_y => 315
            self.yaw_speed = 90; self.ideal_yaw = 45; ChangeYaw(); self.angles_y => 45
            while (1) spawn(); f => fault: it makes more than 32000 entities
            edict_num(99); f => fault: there is no entity 99
            """;

    private static final String ENGINE = """
            strcat(precache_sound("a"), precache_sound2("b"), precache_file("c"), precache_file2("d")) => "abcd"
            precache_sound(""); f => fault: it precaches a file with no name
            error("bad"); f => fault: it raises the error "bad"
            objerror("bad"); wasfreed(self) => 1
            vec(cvar("sv_gravity"), cvar("skill"), cvar("none")) => '800 1 0'
            cvar_set("sv_gravity", "100"); cvar_string("sv_gravity") => "100"
            registercvar("mine", "3"); registercvar("mine", "4"); cvar("mine") => 3
            strcat("a", "b"); registercvar("mine"); cvar_string("mine") => ""
            vec(isfunction("probe"), isfunction("none"), checkextension("DP_QC_ETOS")) => '1 0 0'
            infokey(world, "none") => ""
            vec(checkcommand("quit"), finaleFinished(), particleeffectnum("a")) => '0 0 0'
            ex_CheckPlayerEXFlags(self) + ex_walkpathtogoal(1, v) => 0
            ex_bot_movetopoint(self, v) + ex_bot_followentity(self, self) => 0
            vec(fopen("progs.dat", 0), fopen("a.txt", 1), fopen("a.txt", 2)) => '-1 -1 -1'
            fputs(0, "a"); fclose(0); s = fgets(0); if (s) f = 1; f => 0
            search_begin("*", 0, 0); f => fault: Quadkit lacks the built-in search_begin (#444)
            writetofile(0, self); f => fault: Quadkit lacks the built-in writetofile (#606)
            uri_get("", 0); f => fault: Quadkit lacks the built-in uri_get (#513)
            """;

    /** What is neither heard nor shown lets the code go on. */
    private static final String IGNORED = """
            sound(self, 0, "a", 1, 1); ambientsound(v, "a", 1, 1); localsound(self, "a"); pointsound(v, "a", 1, 1); 1 => 1
            particle(v, v, 1, 1); pointparticles(1, v); trailparticles(1, self, v, v); effect(v, "a", 0, 1, 1); 1 => 1
            te_blood(v, v, 1); te_plasmaburn(v); ex_draw_point(v, 1, 1, 1); 1 => 1
            print("a"); bprint("a"); sprint(self, "a"); dprint("a"); eprint(self); 1 => 1
            break2(); coredump(); traceon(); traceoff(); setspawnparms(self); 1 => 1
            clientcommand(self, "kill"); clientstat(32, 2, frags); globalstat(33, 2, "f"); 1 => 1
            WriteLong(0, 1); WriteCoord(0, 1); WriteAngle(0, 1); WriteEntity(0, self); WriteFloat(0, 1); 1 => 1
            """;

    private static final String TABLE = MATH + STRINGS + ENTITIES + ENGINE + IGNORED;

    private static Cases cases;

    @BeforeAll
    static void compile() throws FormatException {
        cases = new Cases(DECLARATIONS, TABLE);
    }

    @TestFactory
    Stream<DynamicTest> answersAsTheEngineDoes() {
        return cases.tests();
    }

    @Test
    void passesOnMessagesExitsStylesAndSettings() {
        Server server = cases.code.start();
        Machine vm = server.machine;
        server.run(vm.progs.function("speak"), vm.edicts.player(), vm.edicts.world(), server.time());

        assertThat(server.takeEvents())
                .containsExactly(
                        new GameEvent.Message("one"),
                        new GameEvent.Message("two"),
                        new GameEvent.Message("Ab"),
                        new GameEvent.Exit("e1m2", ""));
        assertThat(server.lightStyles).isEqualTo(Map.of(33, "abc"));
        assertThat(server.console.settings())
                .isEqualTo(Map.of("fog", "0.5 1 0 0", "sky", "dusk", "wateralpha", "0.25"));
    }

    @Test
    void theCasesCallEveryBuiltinByItsNumber() {
        Map<Integer, String> called = new HashMap<>();
        for (Progs.Routine function : cases.code.progs.functions) {
            if (function.isBuiltin() && (DECLARATIONS + TABLE).matches("(?s).*\\b" + function.name() + "\\(.*")) {
                // A second one of a name ends in 2 here.
                called.put(-function.start(), Ascii.toLowerCase(function.name()).replaceAll("(?<!atan)2$", ""));
            }
        }
        assertThat(called).containsAllEntriesOf(Builtins.names());
    }
}
