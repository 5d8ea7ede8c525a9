package org.quadkit.converters.internal.quakec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Compiles QuakeC for tests with fteqcc. Where that is absent they are skipped, but in CI they fail. */
public final class QuakeC {
    /** What the engine requires a program to begin with, by name and in order. */
    private static final String ENGINE_VARIABLES = """
            entity self, other, world;
            float time, frametime, force_retouch;
            string mapname;
            float deathmatch, coop, teamplay, serverflags, total_secrets, total_monsters, found_secrets, killed_monsters;
            float parm1, parm2, parm3, parm4, parm5, parm6, parm7, parm8;
            float parm9, parm10, parm11, parm12, parm13, parm14, parm15, parm16;
            vector v_forward, v_up, v_right;
            float trace_allsolid, trace_startsolid, trace_fraction;
            vector trace_endpos, trace_plane_normal;
            float trace_plane_dist;
            entity trace_ent;
            float trace_inopen, trace_inwater;
            entity msg_entity;
            void() main, StartFrame, PlayerPreThink, PlayerPostThink, ClientKill, ClientConnect, PutClientInServer;
            void() ClientDisconnect, SetNewParms, SetChangeParms;
            void end_sys_globals;
            .float modelindex; .vector absmin, absmax; .float ltime, movetype, solid;
            .vector origin, oldorigin, velocity, angles, avelocity, punchangle;
            .string classname, model; .float frame, skin, effects; .vector mins, maxs, size;
            .void() touch, use, think, blocked; .float nextthink; .entity groundentity;
            .float health, frags, weapon; .string weaponmodel;
            .float weaponframe, currentammo, ammo_shells, ammo_nails, ammo_rockets, ammo_cells, items, takedamage;
            .entity chain; .float deadflag; .vector view_ofs; .float button0, button1, button2, impulse, fixangle;
            .vector v_angle; .float idealpitch; .string netname; .entity enemy;
            .float flags, colormap, team, max_health, teleport_time, armortype, armorvalue, waterlevel, watertype;
            .float ideal_yaw, yaw_speed; .entity aiment, goalentity; .float spawnflags; .string target, targetname;
            .float dmg_take, dmg_save; .entity dmg_inflictor, owner; .vector movedir; .string message; .float sounds;
            .string noise, noise1, noise2, noise3;
            void end_sys_fields;
            """;

    /** The built-ins that most tests need. A test declares any other itself. */
    private static final String COMMON_BUILTINS = """
            void(entity e, vector at) setorigin = #2;
            void(entity e, string name) setmodel = #3;
            void(entity e, vector min, vector max) setsize = #4;
            float() random = #7;
            void(string text) error = #10;
            void(string text) objerror = #11;
            entity() spawn = #14;
            void(entity e) remove = #15;
            entity(entity after, .string field, string value) find = #18;
            string(string name) precache_sound = #19;
            string(string name) precache_model = #20;
            void(entity player, string text) stuffcmd = #21;
            string(float value) ftos = #26;
            string(vector value) vtos = #27;
            float(float yaw, float distance) walkmove = #32;
            float() droptofloor = #34;
            void(float style, string letters) lightstyle = #35;
            void(entity e) makestatic = #69;
            void(entity player, string text) centerprint = #73;
            """;

    /** Each that a test does not define gets an empty body. */
    private static final List<String> REQUIRED_FUNCTIONS = List.of(
            "main",
            "StartFrame",
            "PlayerPreThink",
            "PlayerPostThink",
            "ClientKill",
            "ClientConnect",
            "PutClientInServer",
            "ClientDisconnect",
            "SetNewParms",
            "SetChangeParms",
            "worldspawn",
            "info_player_start");

    private QuakeC() {}

    /** A {@code progs.dat} of this source, in which functions are written as {@code void() name = {...};}. */
    public static byte[] compile(String source) {
        var program = new StringBuilder(ENGINE_VARIABLES + COMMON_BUILTINS + source);
        REQUIRED_FUNCTIONS.stream()
                .filter(name -> !source.contains("void() " + name + " ="))
                .forEach(name -> program.append("\nvoid() ").append(name).append(" = {};"));
        try {
            Path folder = Files.createTempDirectory("quakec");
            try {
                Files.writeString(folder.resolve("test.qc"), program + "\n", ISO_8859_1);
                Files.writeString(folder.resolve("progs.src"), "progs.dat\ntest.qc\n");
                String output = runCompiler(folder);
                assertThat(folder.resolve("progs.dat")).as(output).exists();
                return Files.readAllBytes(folder.resolve("progs.dat"));
            } finally {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String runCompiler(Path folder) throws IOException {
        Process compiler;
        try {
            compiler = new ProcessBuilder("fteqcc", "-O0")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            assumeTrue(System.getenv("CI") != null, "fteqcc is not installed");
            throw absent;
        }
        return new String(compiler.getInputStream().readAllBytes(), ISO_8859_1);
    }
}
