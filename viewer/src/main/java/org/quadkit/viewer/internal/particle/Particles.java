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
    private static final double MAX_DEPTH = 2000;

    private static final double MIN_DEPTH = 8;

    /** The greatest radius is the frame's height over this. */
    private static final int HEIGHT_PER_RADIUS = 48;

    private static final int MAX_RADIUS = 64;

    private record Source(EmitterArea area, Bounds bounds, int[] clusters, int[] colors) {}

    private final List<Source> sources = new ArrayList<>();
    private final double fogDensity;
    private final AtomicReferenceArray<@Nullable ParticleSprite> sprites =
            new AtomicReferenceArray<>((MAX_RADIUS + 1) * ParticleSprite.LEVELS);

    /** {@code pixelOf} turns a colour into what the frame holds. */
    public Particles(World world, CullTree tree, IntUnaryOperator pixelOf) {
        GlobalFog globalFog = world.globalFog();
        fogDensity = globalFog == null ? 0 : globalFog.density();
        Map<ParticleStyle, int[]> colors = Maps.toMap(
                List.of(ParticleStyle.values()),
                style -> style.colors.stream().map(pixelOf).toArray());
        Stream<EmitterArea> lava = world.surfaces().stream()
                .filter(surface -> world.materials().get(surface.material()).substance() == Material.Substance.LAVA)
                .flatMap(surface -> EmitterArea.overLava(surface.mesh()).stream());
        Stream.concat(world.particleSources().stream().map(EmitterArea::of), lava)
                .forEach(area -> {
                    Bounds bounds = area.bounds();
                    sources.add(new Source(
                            area, bounds, tree.clustersTouching(bounds), requireNonNull(colors.get(area.style()))));
                });
    }

    static int maxRadius(int frameHeight) {
        return Math.min(MAX_RADIUS, frameHeight / HEIGHT_PER_RADIUS + 1);
    }

    /** Lists those whose centres lie in the view's rows, for which {@code culler} has just culled. */
    public void project(View view, Culler culler, double seconds, ScreenParticles onScreen) {
        onScreen.clear(view.projection().bands());
        for (int number = 0; number < sources.size(); number++) {
            Source source = sources.get(number);
            if (view.nearestDepth(source.bounds) < MAX_DEPTH && culler.maySee(view, source.bounds, source.clusters)) {
                project(source, number, view, seconds, onScreen);
            }
        }
    }

    ParticleSprite sprite(int number) {
        ParticleSprite sprite = sprites.get(number);
        if (sprite == null) {
            sprite = new ParticleSprite(number / ParticleSprite.LEVELS, number % ParticleSprite.LEVELS + 1);
            sprites.set(number, sprite);
        }
        return sprite;
    }

    private void project(Source source, int number, View view, double seconds, ScreenParticles onScreen) {
        EmitterArea area = source.area;
        ParticleStyle style = area.style();
        double lives = seconds / style.seconds + random(hash(number), 0);
        double spacing = 1.0 / area.count();
        for (int i = 0; i < area.count(); i++) {
            double own = lives + i * spacing;
            double life = Math.floor(own);
            float age = (float) (own - life);
            long bits = hash(((long) number << 44) + ((long) i << 32) + (long) life);
            float u = random(bits, 0);
            float v = random(bits, 1);
            if (area.triangle() && u + v > 1) {
                u = 1 - u;
                v = 1 - v;
            }
            Vector3d point = onScreen.point
                    .set(area.corner())
                    .fma(u, area.first())
                    .fma(v, area.second())
                    .add(
                            style.drift * age * (2 * random(bits, 2) - 1),
                            style.drift * age * (2 * random(bits, 3) - 1),
                            area.rise() * style.height(age) * (0.4f + 0.6f * random(bits, 4)));
            if (view.toScreen(point) && point.z > MIN_DEPTH) {
                add(
                        point,
                        style.radius * (0.7 + 0.6 * random(bits, 5)),
                        age,
                        source.colors,
                        view.projection(),
                        onScreen);
            }
        }
    }

    private void add(
            Vector3dc point, double units, float age, int[] colors, Projection lens, ScreenParticles onScreen) {
        double radius = units * lens.focal() / point.z();
        double globalFog = fogDensity * point.z();
        // One smaller than a pixel is left out as it fades, since a single pixel has no levels.
        double opacity =
                Math.min(1, 3 * (1 - age)) * Math.min(1, 4 * (1 - point.z() / MAX_DEPTH)) * (1 - globalFog * globalFog);
        int level = (int) (ParticleSprite.LEVELS * opacity + 0.5);
        if (level > 0 && radius * opacity > 0.2) {
            int sprite = Math.min(maxRadius(lens.height()), (int) radius) * ParticleSprite.LEVELS + level - 1;
            onScreen.add(
                    (int) point.x(),
                    (int) point.y(),
                    sprite,
                    colors[Math.min(ParticleStyle.SHADES - 1, (int) (age * ParticleStyle.SHADES))],
                    (float) (1 / point.z()));
        }
    }

    /** One of the six random numbers, from 0 to 1, that a hash holds in 10 bits each. */
    private static float random(long bits, int which) {
        return ((int) (bits >>> (10 * which)) & 1023) / 1024f;
    }

    private static long hash(long seed) {
        long mixed = (seed + 1) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L;
        return mixed ^ (mixed >>> 32);
    }
}
