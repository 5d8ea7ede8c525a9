package org.quadkit.viewer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.joml.Vector3d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.TestScenes;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.viewer.internal.kernel.KernelChoice;

/** A 1080p frame of a Quake courtyard, with particles strewn through its open air. */
@State(Scope.Benchmark)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
public class ParticlesBenchmark {
    private static final int PER_FLAME = 14;

    @Param({"0", "5000"})
    public int particles;

    private final Frame frame = new Frame(1920, 1080);
    private Renderer renderer;
    private Camera camera;
    private double seconds;

    @Setup
    public void open() throws IOException {
        Scene scene;
        try (GameSource game = GameSource.open(RealData.shared("data/quake1/id1"), Warnings.IGNORE)) {
            scene = game.load("e0m8", SceneOptions.defaults().withPlain(true));
        }
        camera = new Camera(3280, -1664, -1432, -10, 140, 90);
        World world =
                SceneAccess.world(scene).toBuilder().particleSources(flames()).build();
        renderer = new Renderer(
                TestScenes.of(world, SceneOptions.defaults()),
                RenderOptions.defaults().withEffects(Effect.plain()).withEffect(Effect.PARTICLES, particles > 0));
        renderer.prepare();
        KernelChoice.awaitWarmUp();
    }

    @TearDown
    public void close() {
        renderer.close();
    }

    @Benchmark
    public void frame() {
        seconds += 1 / 60.0;
        renderer.render(camera, seconds, frame);
    }

    private List<ParticleSource> flames() {
        var random = new Random(1);
        var eye = new Vector3d(camera.x(), camera.y(), camera.z());
        List<ParticleSource> flames = new ArrayList<>();
        while (flames.size() * PER_FLAME < particles) {
            double yaw = Math.toRadians(camera.yaw() + random.nextDouble(-40, 40));
            Vector3d at = new Vector3d(Math.cos(yaw), Math.sin(yaw), random.nextDouble(0, 0.4))
                    .mul(random.nextDouble(200, 450))
                    .add(eye);
            flames.add(new ParticleSource(
                    ParticleSource.Kind.FLAME,
                    Bounds.EMPTY
                            .including((float) at.x, (float) at.y, (float) at.z)
                            .grown(4)));
        }
        return flames;
    }
}
