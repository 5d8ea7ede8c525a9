package org.quadkit.viewer.internal.particle;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.geometry.CullTree;
import org.quadkit.viewer.internal.geometry.Culler;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.View;

/**
 * A world's particles. Each one's place is a function of the clock, so nothing is simulated and any frame can be
 * drawn alone. Safe to share between threads.
 */
public final class Particles {
    /** In map units. Particles fade out towards this depth. */
    private static final double REACH = 2000;

    private static final double NEAREST = 8;

    /** The greatest radius is the frame's height over this. */
    private static final int HEIGHT_PER_RADIUS = 48;

    private static final int MAX_RADIUS = 64;

    private record Source(EmitterArea fountain, Bounds bounds, int[] clusters, int[] colors) {}

    private final List<Source> sources = new ArrayList<>();
    private final double hazeDensity;
    private final AtomicReferenceArray<@Nullable ParticleSprite> stamps =
            new AtomicReferenceArray<>((MAX_RADIUS + 1) * ParticleSprite.LEVELS);

    /** {@code pixelOf} turns a colour into what the frame holds. */
    public Particles(World world, CullTree tree, IntUnaryOperator pixelOf) {
        GlobalFog haze = world.haze();
        hazeDensity = haze == null ? 0 : haze.density();
        Map<ParticleStyle, int[]> colors = Maps.toMap(
                List.of(ParticleStyle.values()),
                spray -> spray.colors.stream().map(pixelOf).toArray());
        Stream<EmitterArea> lava = world.surfaces().stream()
                .filter(surface -> world.materials().get(surface.material()).substance() == Material.Substance.LAVA)
                .flatMap(surface -> EmitterArea.overLava(surface.mesh()).stream());
        Stream.concat(world.particleSources().stream().map(EmitterArea::of), lava)
                .forEach(fountain -> {
                    Bounds bounds = fountain.bounds();
                    sources.add(new Source(
                            fountain,
                            bounds,
                            tree.clustersTouching(bounds),
                            requireNonNull(colors.get(fountain.spray()))));
                });
    }

    static int mostRadius(int frameHeight) {
        return Math.min(MAX_RADIUS, frameHeight / HEIGHT_PER_RADIUS + 1);
    }

    /** Lists those whose centres lie in the view's rows, for which {@code culler} has just culled. */
    public void place(View view, Culler culler, double seconds, ScreenParticles specks) {
        specks.clear(view.lens().bands());
        for (int number = 0; number < sources.size(); number++) {
            Source source = sources.get(number);
            if (view.nearestDepth(source.bounds) < REACH && culler.maySee(view, source.bounds, source.clusters)) {
                place(source, number, view, seconds, specks);
            }
        }
    }

    ParticleSprite stamp(int number) {
        ParticleSprite stamp = stamps.get(number);
        if (stamp == null) {
            stamp = new ParticleSprite(number / ParticleSprite.LEVELS, number % ParticleSprite.LEVELS + 1);
            stamps.set(number, stamp);
        }
        return stamp;
    }

    private void place(Source source, int number, View view, double seconds, ScreenParticles specks) {
        EmitterArea fountain = source.fountain;
        ParticleStyle spray = fountain.spray();
        double lives = seconds / spray.seconds + share(scramble(number), 0);
        double spacing = 1.0 / fountain.count();
        for (int i = 0; i < fountain.count(); i++) {
            double own = lives + i * spacing;
            double life = Math.floor(own);
            float age = (float) (own - life);
            long chance = scramble(((long) number << 44) + ((long) i << 32) + (long) life);
            float u = share(chance, 0);
            float v = share(chance, 1);
            if (fountain.triangle() && u + v > 1) {
                u = 1 - u;
                v = 1 - v;
            }
            Vector3d point = specks.point
                    .set(fountain.corner())
                    .fma(u, fountain.first())
                    .fma(v, fountain.second())
                    .add(
                            spray.drift * age * (2 * share(chance, 2) - 1),
                            spray.drift * age * (2 * share(chance, 3) - 1),
                            fountain.rise() * spray.height(age) * (0.4f + 0.6f * share(chance, 4)));
            if (view.toScreen(point) && point.z > NEAREST) {
                add(point, spray.radius * (0.7 + 0.6 * share(chance, 5)), age, source.colors, view.lens(), specks);
            }
        }
    }

    private void add(Vector3dc point, double units, float age, int[] colors, Projection lens, ScreenParticles specks) {
        double radius = units * lens.focal() / point.z();
        double haze = hazeDensity * point.z();
        // One smaller than a pixel is left out as it fades, since a single pixel has no levels.
        double opacity = Math.min(1, 3 * (1 - age)) * Math.min(1, 4 * (1 - point.z() / REACH)) * (1 - haze * haze);
        int level = (int) (ParticleSprite.LEVELS * opacity + 0.5);
        if (level > 0 && radius * opacity > 0.2) {
            int stamp = Math.min(mostRadius(lens.height()), (int) radius) * ParticleSprite.LEVELS + level - 1;
            specks.add(
                    (int) point.x(),
                    (int) point.y(),
                    stamp,
                    colors[Math.min(ParticleStyle.SHADES - 1, (int) (age * ParticleStyle.SHADES))],
                    (float) (1 / point.z()));
        }
    }

    /** One of six numbers from 0 to 1. */
    private static float share(long chance, int which) {
        return ((int) (chance >>> (10 * which)) & 1023) / 1024f;
    }

    private static long scramble(long seed) {
        long mixed = (seed + 1) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L;
        return mixed ^ (mixed >>> 32);
    }
}
