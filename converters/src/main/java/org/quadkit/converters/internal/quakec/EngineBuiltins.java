package org.quadkit.converters.internal.quakec;

import com.google.common.base.Ascii;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.formats.internal.Numbers;

/** The built-ins that speak to the engine and the player. Sounds, particles and the network's messages go nowhere. */
final class EngineBuiltins implements Builtins.Family {
    private static final int STYLES = 256;
    private static final int MAX_STYLE_LENGTH = 64;
    /** In instructions. An unfinished command is read again with each piece. */
    private static final int COMMAND_COST = 128;

    /** The network's message that shows a text, which some mods write by hand. */
    private static final int CENTER_PRINT = 26;

    private static final Set<String> EXTENSIONS = Set.of(
            "DP_ENT_ALPHA",
            "DP_ENT_SCALE",
            "DP_QC_ASINACOSATANATAN2TAN",
            "DP_QC_COPYENTITY",
            "DP_QC_CVAR_STRING",
            "DP_QC_EDICT_NUM",
            "DP_QC_ETOS",
            "DP_QC_FINDCHAIN",
            "DP_QC_FINDCHAINFLAGS",
            "DP_QC_FINDCHAINFLOAT",
            "DP_QC_FINDFLAGS",
            "DP_QC_FINDFLOAT",
            "DP_QC_MINMAXBOUND",
            "DP_QC_RANDOMVEC",
            "DP_QC_SINCOSSQRTPOW",
            "DP_QC_SPRINTF",
            "DP_QC_STRING_CASE_FUNCTIONS",
            "DP_QC_TRACEBOX",
            "DP_QC_VECTORVECTORS",
            "DP_REGISTERCVAR",
            "DP_SV_ROTATINGBMODEL",
            "FRIK_FILE",
            "FTE_STRINGS",
            "KRIMZON_SV_PARSECLIENTCOMMAND");

    private final Server server;

    /** A text that is being written to the network. */
    private @Nullable StringBuilder written;

    EngineBuiltins(Server server) {
        this.server = server;
    }

    @Override
    public boolean run(String name, Machine vm) {
        switch (name) {
            case "precache_model", "precache_sound" ->
                precache(vm, vm.stringArgument(0), name.equals("precache_model"));
            case "precache_file" -> vm.setWord(Global.RETURN, vm.wordArgument(0));
            case "lightstyle" -> setStyle((int) vm.floatArgument(0), vm.stringArgument(1));
            case "error" ->
                throw new Fault("it raises the error \"" + vm.stringArguments(0).strip() + "\"");
            case "objerror" -> {
                server.report(SpawnLog.Severity.OBJECT_ERROR, vm.stringArguments(0));
                server.remove(vm.self());
            }
            case "cvar" -> vm.answer(Numbers.atof(server.console.get(vm.stringArgument(0))));
            case "cvar_string" -> vm.answer(server.console.get(vm.stringArgument(0)));
            case "cvar_set" -> server.console.set(vm.stringArgument(0), vm.stringArgument(1));
            case "registercvar" -> {
                boolean isNew = !server.console.has(vm.stringArgument(0));
                if (isNew) {
                    server.console.set(vm.stringArgument(0), vm.argumentCount() > 1 ? vm.stringArgument(1) : "");
                }
                vm.answer(isNew);
            }
            case "localcmd" -> send(vm, vm.stringArguments(0));
            case "stuffcmd" -> send(vm, vm.stringArguments(1));
            case "changelevel" -> server.tell(new GameEvent.Exit(vm.stringArgument(0), ""));
            case "centerprint" -> show(vm.stringArguments(1));
            case "writebyte", "writechar" -> writeByte((int) vm.floatArgument(1) & 0xff);
            case "writestring" -> writeString(vm.stringArgument(1));
            case "writeshort", "writelong", "writecoord", "writeangle", "writeentity", "writefloat" -> written = null;
            case "checkextension" ->
                vm.answer(server.code.claimsExtensions && EXTENSIONS.contains(Ascii.toUpperCase(vm.stringArgument(0))));
            case "isfunction" -> vm.answer(vm.progs.function(vm.stringArgument(0)) != 0);
            // FRIK_FILE is claimed for its strings. No file ever opens, so there is none to read, write or close.
            case "fopen" -> vm.answer(-1);
            case "fgets" -> vm.setWord(Global.RETURN, 0);
            case "fputs", "fclose" -> {}
            case "infokey" -> vm.answer("");
            case "checkcommand",
                    "checkplayerexflags",
                    "finalefinished",
                    "walkpathtogoal",
                    "bot_movetopoint",
                    "bot_followentity",
                    "particleeffectnum" -> vm.answer(false);
            case "sound",
                    "ambientsound",
                    "localsound",
                    "pointsound",
                    "particle",
                    "pointparticles",
                    "trailparticles",
                    "effect",
                    "print",
                    "bprint",
                    "sprint",
                    "dprint",
                    "eprint",
                    "break",
                    "coredump",
                    "traceon",
                    "traceoff",
                    "setspawnparms",
                    "clientcommand",
                    "clientstat",
                    "globalstat" -> {}
            default -> {
                // The re-release's aids to debugging.
                return name.startsWith("draw_");
            }
        }
        return true;
    }

    private void precache(Machine vm, String name, boolean isModel) {
        if (name.isEmpty() || name.charAt(0) <= ' ') {
            throw new Fault("it precaches a file with no name");
        }
        if (!server.isLoading()) {
            server.report(
                    SpawnLog.Severity.NEEDS_EXTENDED_ENGINE, "it precaches " + name + " after the map has spawned");
        }
        if (isModel) {
            server.precache.addModel(name, vm.self().mapEntity);
        } else {
            server.precache.addSound(name, vm.self().mapEntity);
        }
        vm.setWord(Global.RETURN, vm.wordArgument(0));
    }

    private void send(Machine vm, String commands) {
        vm.spend(COMMAND_COST);
        server.console.send(commands);
    }

    private void setStyle(int style, String letters) {
        if (style >= 0 && style < STYLES) {
            server.lightStyles.put(style, letters.substring(0, Math.min(letters.length(), MAX_STYLE_LENGTH)));
        }
    }

    private void show(String text) {
        if (!text.isBlank()) {
            server.tell(new GameEvent.Message(text));
        }
    }

    private void writeByte(int value) {
        if (written == null) {
            written = value == CENTER_PRINT ? new StringBuilder() : null;
        } else if (value == 0 || written.length() >= StringTable.MAX_LENGTH) {
            writeString("");
        } else {
            written.append((char) value);
        }
    }

    private void writeString(String end) {
        if (written != null) {
            show(written.append(end).toString());
            written = null;
        }
    }
}
