package org.quadkit.cli.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.tool.batch.Job;

class ProgressBarTest {
    @Test
    void skippedSourcesDoNotShortenTheTimeLeft() {
        var skipped = new Job(Path.of("a"), Path.of("a.qpk"), 9000);
        var running = new Job(Path.of("b"), Path.of("b.qpk"), 100);
        var bar = new ProgressBar(List.of(skipped, running), () -> Duration.ofSeconds(30));

        bar.finished(skipped, false);
        bar.advanced(running, 0.25);

        assertThat(bar.line()).isEqualTo("[######------------------]  25%  1/2  0:01:30 left");
    }
}
