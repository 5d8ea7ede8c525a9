package org.quadkit.converters.internal.tool.check;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.game.GameProfile;

/**
 * Who wants a file, and how bad it would be not to have it.
 *
 * @param game the game that would look for the file, if that is known
 */
record Need(
        String chain, Finding.Severity severity, @Nullable GameProfile game) {
    Need(String chain, Finding.Severity severity) {
        this(chain, severity, null);
    }

    /** The same need, passed on by a model or shader. */
    Need through(String link) {
        return new Need(chain.isEmpty() ? link : chain + " > " + link, severity, game);
    }

    Need atMost(Finding.Severity worst) {
        return new Need(chain, severity.atMost(worst), game);
    }

    /** For a fault that is a file's own, whoever uses the file. */
    static Need nobody(Finding.Severity severity) {
        return new Need("", severity);
    }
}
