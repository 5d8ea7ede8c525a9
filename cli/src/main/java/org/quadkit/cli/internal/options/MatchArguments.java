package org.quadkit.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.converters.GameRules;
import org.quadkit.converters.SceneOptions;
import picocli.CommandLine.Option;

/** Which of a map's entities spawn. */
public final class MatchArguments {
    @Option(
            names = "--skill",
            paramLabel = "0-3",
            description = "The skill that a map's entities spawn for. Default: 1.")
    private @Nullable Integer skill;

    @Option(
            names = "--rules",
            paramLabel = "RULES",
            description = "single, coop or deathmatch. Default: single; in Quake III, deathmatch.")
    private @Nullable GameRules rules;

    @Option(names = "--no-progs", description = "Run a Quake map by the stock rules, and not by its game's progs.dat.")
    private boolean noProgs;

    public SceneOptions applyTo(SceneOptions options) {
        Integer level = skill;
        SceneOptions skilled =
                level == null ? options : UsageException.checked("--skill", () -> options.withSkill(level));
        return (rules == null ? skilled : skilled.withRules(rules)).withProgs(!noProgs);
    }

    /** Those that were given, for another command line. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        if (skill != null) {
            words.add("--skill=" + skill);
        }
        if (rules != null) {
            words.add("--rules=" + Values.word(rules));
        }
        if (noProgs) {
            words.add("--no-progs");
        }
        return words;
    }
}
