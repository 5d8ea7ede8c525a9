package org.quadkit.converters.internal.check;

/** Who wants a file, and how bad it would be not to have it. */
record Need(String chain, Finding.Severity severity) {
    /** The same need, passed on by a model or shader. */
    Need through(String link) {
        return new Need(chain.isEmpty() ? link : chain + " > " + link, severity);
    }

    Need atMost(Finding.Severity worst) {
        return new Need(chain, severity.atMost(worst));
    }

    /** For a fault that is a file's own, whoever uses the file. */
    static Need nobody(Finding.Severity severity) {
        return new Need("", severity);
    }
}
