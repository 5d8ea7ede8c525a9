package org.quadkit.converters.internal.quakec;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the engine's function for one that a program declares. None reaches a file, the network or a command: those of
 * the extensions that would are not there, but for {@code fopen}, which always fails.
 */
final class Builtins {
    private static final int LAST_STANDARD = 78;

    /** Names, each with the number that it has where it does not simply follow the one before. */
    private static final String NUMBERS = """
            makevectors=1 setorigin setmodel setsize break=6 random sound normalize error objerror vlen vectoyaw spawn
            remove traceline checkclient find precache_sound precache_model stuffcmd findradius bprint sprint dprint
            ftos vtos coredump traceon traceoff eprint walkmove droptofloor=34 lightstyle rint floor ceil
            checkbottom=40 pointcontents fabs=43 aim cvar localcmd nextent particle changeyaw vectoangles=51 writebyte
            writechar writeshort writelong writecoord writeangle writestring writeentity sin cos sqrt etos=65
            movetogoal=67 precache_file makestatic changelevel cvar_set=72 centerprint ambientsound precache_model
            precache_sound precache_file setspawnparms finalefinished infokey stof tracebox=90 randomvec
            registercvar=93 min max bound pow findfloat checkextension anglemod=102 fopen=110 fclose fgets fputs
            strlen strcat substring stov strzone strunzone
            bitshift=218 strstrofs=221 str2chr chr2str strncmp=228 strcasecmp strncasecmp
            clientstat=232 globalstat mod=245 checkcommand=294 particleeffectnum=335 trailparticles pointparticles
            print=339 wasfreed=353 copyentity=400 findchain=402 findchainfloat effect vectorvectors=432
            clientcommand=440 tokenize argv cvar_string=448 findflags findchainflags edict_num=459 asin=471 acos atan
            atan2 tan strtolower=480 strtoupper pointsound=483 strreplace num_for_edict=512 tokenize=514 log=532
            isfunction=607 sprintf=627""";

    private static final int FIRST_PARTICLE_EFFECT = 405;
    private static final int LAST_PARTICLE_EFFECT = 433;
    private static final Map<Integer, String> NAMES = names();

    private final EntityBuiltins entities;
    private final EngineBuiltins engine;
    private final StringBuiltins strings = new StringBuiltins();

    /** One of several families of built-ins. It switches on the name, which spares a class for each at start-up. */
    interface Family {
        /** Returns false, and does nothing, if it has none of that name. */
        boolean run(String name, Machine machine);
    }

    Builtins(Server server) {
        entities = new EntityBuiltins(server);
        engine = new EngineBuiltins(server);
    }

    /** Mods rename the standard ones, and engines disagree on the numbers of the others. */
    Machine.Builtin find(Progs.Routine declared) {
        int number = -declared.start();
        String own = Ascii.toLowerCase(declared.name());
        String byNumber = NAMES.getOrDefault(
                number, number >= FIRST_PARTICLE_EFFECT && number <= LAST_PARTICLE_EFFECT ? "particle" : own);
        boolean isStandard = number > 0 && number <= LAST_STANDARD;
        String name = !isStandard && (NAMES.containsValue(own) || own.equals("localsound")) ? own : byNumber;
        return new Linked(name.startsWith("ex_") ? name.substring("ex_".length()) : name, declared);
    }

    static Map<Integer, String> names() {
        Map<Integer, String> names = new HashMap<>();
        int number = 0;
        for (String word : Splitter.on(CharMatcher.whitespace()).split(NUMBERS)) {
            int equals = word.indexOf('=');
            number = equals < 0 ? number + 1 : Integer.parseInt(word.substring(equals + 1));
            names.put(number, equals < 0 ? word : word.substring(0, equals));
        }
        return names;
    }

    /** Remembers which family answered. */
    private final class Linked implements Machine.Builtin {
        private final String name;
        private final Progs.Routine declared;
        private @Nullable Family family;

        Linked(String name, Progs.Routine declared) {
            this.name = name;
            this.declared = declared;
        }

        @Override
        public void run(Machine machine) {
            if (family != null) {
                family.run(name, machine);
                return;
            }
            for (Family each : List.of(entities, engine, MathBuiltins.INSTANCE, strings)) {
                if (each.run(name, machine)) {
                    family = each;
                    return;
                }
            }
            throw Fault.unsupported(
                    "Quadkit lacks the built-in " + declared.name() + " (#" + -(long) declared.start() + ")");
        }
    }
}
