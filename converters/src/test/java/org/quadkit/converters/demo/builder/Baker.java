package org.quadkit.converters.demo.builder;

import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.demo.builder.Chart.Spot;

/** Bakes sun, lamps, sky and bounced light. No random numbers: the result is the same on any number of threads. */
final class Baker implements Light {
    private static final double FAR = 1e6;
    private static final double GOLDEN = 0.6180339887498949;
    private static final double SUN_RADIANS = 0.016;
    private static final double LAMP_RADIUS = 6;
    private static final int SHADOW_RAYS = 8;
    private static final Vec[] CIRCLE = IntStream.range(0, 1024)
            .mapToObj(i -> Vec.towards(i * Math.PI / 512, 0))
            .toArray(Vec[]::new);

    private final Lighting lighting;
    private final Vec toSun;
    private final Tracer tracer;
    private final Map<String, Vec> albedos = new HashMap<>();
    private Map<Chart, Samples> light;

    /** @param rays a sample, in the last of the passes that gather sky and bounced light */
    Baker(List<Surface> surfaces, Lighting lighting, int rays) {
        this.lighting = lighting;
        toSun = lighting.sun().direction();
        List<Surface> lit = surfaces.stream().filter(s -> s.shader().isLit()).toList();
        lit.forEach(s -> albedos.computeIfAbsent(s.shader().name(), name -> albedo(s.shader())));
        tracer = new Tracer(lit);
        List<Chart> charts = lit.stream().map(Surface::chart).distinct().toList();
        Map<Chart, Samples> direct = onEach(charts, chart -> Samples.of(chart, i -> direct(chart, i)));
        light = direct;
        for (int count : new int[] {rays / 16 + 1, rays / 8 + 1, rays}) {
            light = onEach(charts, chart -> withIndirect(chart, direct.get(chart), count));
        }
    }

    private static Map<Chart, Samples> onEach(List<Chart> charts, Function<Chart, Samples> bake) {
        return charts.parallelStream().collect(Collectors.toConcurrentMap(chart -> chart, bake));
    }

    private static Vec albedo(Shader shader) {
        BufferedImage picture = shader.picture().get();
        int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
        Vec sum = Vec.ZERO;
        for (int pixel : pixels) {
            sum = sum.plus(Vec.rgb(pixel & 0xffffff));
        }
        return sum.times(1.0 / pixels.length);
    }

    private static @Nullable Spot lifted(Chart chart, int index, Vec shift) {
        int row = index / chart.width();
        Spot spot = chart.spot(index % chart.width() + shift.x(), row + shift.y());
        // A whole unit clears the chords that stand in for a curve.
        return spot == null ? null : new Spot(spot.position().plus(spot.normal()), spot.normal());
    }

    /** The mean over a disc a little wider than the sample, which keeps the steps out of a shadow's edge. */
    private @Nullable Vec direct(Chart chart, int index) {
        Spot centre = lifted(chart, index, Vec.ZERO);
        if (centre == null || isBuried(centre)) {
            return null;
        }
        Vec sum = Vec.ZERO;
        for (int i = 0; i < 2 * SHADOW_RAYS; i++) {
            Spot near = lifted(chart, index, disc(i, 2 * SHADOW_RAYS, 0).times(0.85));
            Spot spot = near == null ? centre : near;
            Vec jitter = disc(i * 5 % (2 * SHADOW_RAYS), 2 * SHADOW_RAYS, 0.3);
            sum = sum.plus(sunlight(spot, jitter), 0.5);
            if (i % 2 == 0) {
                sum = sum.plus(lamplight(spot, jitter));
            }
        }
        return sum.times(1.0 / SHADOW_RAYS);
    }

    private boolean isBuried(Spot spot) {
        int backs = 0;
        for (int i = 0; i < SHADOW_RAYS; i++) {
            Tracer.Hit hit = tracer.trace(spot.position(), about(spot.normal(), disc(i, SHADOW_RAYS, 0)), 64);
            backs += hit != null && !hit.front() && hit.surface().shader().kind() == Shader.Kind.SOLID ? 1 : 0;
        }
        return backs > SHADOW_RAYS / 3;
    }

    private Vec sunlight(Spot spot, Vec jitter) {
        double facing = spot.normal().dot(toSun);
        return facing > 0 && tracer.trace(spot.position(), about(toSun, jitter.times(SUN_RADIANS)), FAR) == null
                ? lighting.sun().colour().times(lighting.sun().intensity() * facing)
                : Vec.ZERO;
    }

    private Vec lamplight(Spot spot, Vec jitter) {
        Vec sum = Vec.ZERO;
        for (Lighting.Lamp lamp : lighting.lamps()) {
            Vec offset = lamp.origin().minus(spot.position());
            double distance = Math.max(16, offset.length());
            Vec direction = offset.normalized();
            double level = lamp.light() * Lighting.POINT_SCALE * spot.normal().dot(direction) / (distance * distance);
            if (level > 0.3
                    && tracer.trace(spot.position(), about(direction, jitter.times(LAMP_RADIUS / distance)), distance)
                            == null) {
                sum = sum.plus(lamp.colour(), level);
            }
        }
        return sum;
    }

    private Samples withIndirect(Chart chart, Samples direct, int rays) {
        Samples gathered = Samples.of(chart, i -> {
            Spot spot = direct.values()[i] == null ? null : lifted(chart, i, Vec.ZERO);
            int row = i / chart.width();
            // Neighbours turn their rays differently, so that the blur pools many directions.
            return spot == null ? null : gather(spot, rays, i % chart.width() * 0.7548776662 + row * 0.5698402910);
        });
        return direct.plus(gathered.blurred().blurred()).spread().spread();
    }

    private Vec gather(Spot spot, int rays, double turn) {
        Vec sum = Vec.ZERO;
        for (int i = 0; i < rays; i++) {
            Tracer.Hit hit = tracer.trace(spot.position(), about(spot.normal(), disc(i, rays, turn)), FAR);
            if (hit == null) {
                sum = sum.plus(lighting.sky(), Lighting.SURFACE_SCALE);
            } else if (hit.front() || hit.surface().shader().kind() == Shader.Kind.CUTOUT) {
                Vec level = on(hit.surface().chart(), hit.sample());
                // Capped, or the wall behind a torch would speckle the room.
                Vec capped = level.times(Math.min(1, 200 / (level.largest() + 1)));
                sum = sum.plus(capped.times(albedos.get(hit.surface().shader().name())));
            }
        }
        return lighting.ambient().plus(sum, 1.0 / rays);
    }

    /** One of {@code count} points spread evenly over the unit disc. */
    private static Vec disc(int index, int count, double turn) {
        return CIRCLE[(int) ((index * GOLDEN + turn) * CIRCLE.length) % CIRCLE.length].times(
                Math.sqrt((index + 0.5) / count));
    }

    /** Lifts a point of the unit disc onto the hemisphere about an axis, which weights it by the cosine. */
    private static Vec about(Vec axis, Vec point) {
        return axis.times(Math.sqrt(1 - point.dot(point)))
                .plus(axis.right(), point.x())
                .plus(axis.down(), point.y());
    }

    @Override
    public Vec on(Chart chart, Vec sample) {
        return light.get(chart).nearest(sample);
    }

    @Override
    public Probe at(Vec point) {
        Vec ambient = Vec.ZERO;
        Vec flow = Vec.Z.times(1e-6);
        for (int side = 0; side < 6; side++) {
            Spot spot = new Spot(point, Vec.unit(side / 2).times(side % 2 * 2 - 1));
            ambient = ambient.plus(gather(spot, SHADOW_RAYS, 0), 1 / 6.0);
            flow = flow.plus(spot.normal(), sharpLight(spot).largest());
        }
        return new Probe(ambient, sharpLight(new Spot(point, flow.normalized())), flow.normalized());
    }

    private Vec sharpLight(Spot spot) {
        return sunlight(spot, Vec.ZERO).plus(lamplight(spot, Vec.ZERO));
    }
}
