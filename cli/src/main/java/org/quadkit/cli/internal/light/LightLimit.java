package org.quadkit.cli.internal.light;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.converters.internal.tool.lightcheck.LightAnalysis;
import org.quadkit.converters.internal.tool.lightcheck.LightFault;

/** A --max: how many findings of a fault a map may have, or what percentage of its area. */
record LightLimit(String text, LightFault fault, double max, boolean inPercent) {
    private static final Pattern FORM = Pattern.compile("([a-z]+)=(\\d+(?:\\.\\d+)?)(%?)");

    static LightLimit parse(String text, boolean compares) {
        Matcher parts = FORM.matcher(Ascii.toLowerCase(text));
        String key = parts.matches() ? parts.group(1) : "";
        List<LightFault> named = Arrays.stream(LightFault.values())
                .filter(fault -> fault.key().equals(key))
                .toList();
        UsageException.require(
                !named.isEmpty(),
                "--max " + text + ": expected KIND=N or KIND=N%, where KIND is one of "
                        + Arrays.stream(LightFault.values())
                                .map(LightFault::key)
                                .collect(Collectors.joining(", ")));
        LightFault fault = named.get(0);
        boolean inPercent = text.endsWith("%");
        UsageException.require(
                fault.isArea() || !inPercent, "--max " + text + ": has no area; give a number of places");
        UsageException.require(compares || !fault.isChange(), "--max " + text + ": needs --compare");
        return new LightLimit(text, fault, Double.parseDouble(parts.group(2)), inPercent);
    }

    /** Says how the map breaks it, if it does. */
    Optional<String> breach(LightAnalysis analysis) {
        double found =
                inPercent ? analysis.percent(fault) : analysis.findings(fault).size();
        return found > max
                ? Optional.of(String.format(
                        Locale.ROOT, inPercent ? "--max %s: found %.2f%%" : "--max %s: found %.0f", text, found))
                : Optional.empty();
    }
}
