package org.quadkit.converters.internal.tool.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.converters.internal.tool.batch.Outcome.Status.CONVERTED;
import static org.quadkit.converters.internal.tool.batch.Outcome.Status.FAILED;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchRunTest {
    @TempDir
    Path dir;

    @Test
    void noFailureStopsAnotherJob() {
        Multiset<String> attempts = ConcurrentHashMultiset.create();
        Function<Job, Optional<Outcome>> worker = job -> {
            String name = job.source().toString();
            boolean first = attempts.add(name, 1) == 0;
            if (name.equals("huge") || (name.equals("crowded") && first)) {
                throw new IllegalStateException(new OutOfMemoryError());
            }
            if (name.equals("deep")) {
                throw new StackOverflowError("too deep");
            }
            return name.equals("claimed") && first ? Optional.empty() : Optional.of(Outcome.of(job, CONVERTED));
        };

        List<Outcome> outcomes = run(worker, "huge", "crowded", "deep", "claimed", "good");

        assertThat(outcomes)
                .extracting(Outcome::status)
                .containsExactly(FAILED, CONVERTED, FAILED, CONVERTED, CONVERTED);
        assertThat(outcomes.get(2).errors()).containsExactly("deep: too deep");
        assertThat(attempts.count("good")).isOne();
    }

    @Test
    void sweepsStalePartsButNotLiveOnes() throws IOException {
        Path stale = Files.writeString(dir.resolve(".quadkit-0.qpk.part"), "half");
        Path pack = dir.resolve("other.qpk");
        try (PartFile live = PartFile.claim(pack).orElseThrow()) {
            live.stream().write(7);

            Plan.single(Path.of("good"), dir.resolve("good.qpk")).sweep();

            assertThat(PartFile.claim(pack)).isEmpty();
            live.moveTo(pack);
        }
        assertThat(stale).doesNotExist();
        assertThat(pack).hasBinaryContent(new byte[] {7});
    }

    @Test
    void aFullDiskIsNamedAndKeepsTheOldPack() throws IOException {
        Path pack = Files.writeString(dir.resolve("a.qpk"), "old");
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        var target = new PackTarget(pack);

        try (PartFile part = target.claim().orElseThrow()) {
            assertThatThrownBy(() -> target.write(part, full, BatchRunTest::writeAndBlameTheSource))
                    .hasMessage(pack + ": cannot be written: No space left on device");
        }

        assertThat(pack).hasContent("old");
        assertThat(dir.toFile().list()).containsExactly("a.qpk");
    }

    private static boolean writeAndBlameTheSource(OutputStream out) {
        try {
            out.write(new byte[100_000]);
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException("a.zip: cannot be read", e);
        }
    }

    private List<Outcome> run(Function<Job, Optional<Outcome>> work, String... names) {
        List<Job> jobs = Stream.of(names)
                .map(name -> new Job(Path.of(name), dir.resolve(name + ".qpk"), 1))
                .toList();
        var worker = new Worker<Job, Outcome>() {
            @Override
            public Optional<Outcome> attempt(Job job, DoubleConsumer progress) {
                return work.apply(job);
            }

            @Override
            public Outcome failed(Job job, String message) {
                return Outcome.failed(job, message);
            }
        };
        return BatchRun.run(jobs, 2, worker, new BatchRun.Listener<Job, Outcome>() {
            @Override
            public void advanced(Job job, double share) {}

            @Override
            public void finished(Job job, Outcome outcome) {}

            @Override
            public String describe(Throwable failure) {
                return String.valueOf(failure.getMessage());
            }
        });
    }
}
