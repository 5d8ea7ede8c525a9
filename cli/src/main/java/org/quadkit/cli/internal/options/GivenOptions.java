package org.quadkit.cli.internal.options;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A mixin that knows which options the user has given, so that none is ignored in silence. */
@Command
public final class GivenOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** In the order of the command line, once for each time that it is there. */
    public List<OptionSpec> options() {
        return requireNonNull(command).commandLine().getParseResult().matchedOptions();
    }

    /** Those of {@code names} that were given. */
    public List<String> among(String... names) {
        return options().stream()
                .map(OptionSpec::longestName)
                .filter(Set.of(names)::contains)
                .distinct()
                .toList();
    }

    /** Refuses each of {@code names} unless {@code fits}; {@code need} says what it needs. */
    public void onlyIf(boolean fits, String need, String... names) {
        among(names).forEach(name -> UsageException.require(fits, name + " needs " + need));
    }
}
