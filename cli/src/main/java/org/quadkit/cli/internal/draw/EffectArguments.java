package org.quadkit.cli.internal.draw;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.viewer.Effect;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** Turns effects on and off, in the order of the command line. */
final class EffectArguments {
    private static final String ALL = "all";

    @Option(
            names = "--effect",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description =
                    "Turn an effect on: ${COMPLETION-CANDIDATES}. Repeatable, and the later wins. Default: all but melt,"
                            + " horizon and particles; for demo, all.")
    private List<String> on = new ArrayList<>();

    @Option(
            names = "--no-effect",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "Turn an effect off.")
    private List<String> off = new ArrayList<>();

    /** What may follow either option. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Arrays.stream(Effect.values()).map(Effect::label), Stream.of(ALL))
                    .iterator();
        }
    }

    Set<Effect> applyTo(Set<Effect> defaults, GivenOptions given) {
        Set<Effect> effects = new HashSet<>(defaults);
        Iterator<String> turnedOn = on.iterator();
        Iterator<String> turnedOff = off.iterator();
        for (OptionSpec option : given.options()) {
            switch (option.longestName()) {
                case "--effect" -> effects.addAll(named(option, turnedOn.next()));
                case "--no-effect" -> effects.removeAll(named(option, turnedOff.next()));
                default -> {}
            }
        }
        return effects;
    }

    private static List<Effect> named(OptionSpec option, String names) {
        List<Effect> found = new ArrayList<>();
        for (String name : Splitter.on(',').trimResults().split(names)) {
            List<Effect> matches = Arrays.stream(Effect.values())
                    .filter(effect -> Ascii.equalsIgnoreCase(name, ALL) || Ascii.equalsIgnoreCase(name, effect.label()))
                    .toList();
            UsageException.require(
                    !matches.isEmpty(),
                    "%s: there is no effect '%s'; choose from %s"
                            .formatted(option.longestName(), name, String.join(", ", new Names())));
            found.addAll(matches);
        }
        return found;
    }
}
