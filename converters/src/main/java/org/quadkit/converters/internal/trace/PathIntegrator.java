package org.quadkit.converters.internal.trace;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.LightStyles;

/** Follows paths from a point to find the light that it receives. One to a thread. */
public final class PathIntegrator {
    /** A path starts this far off its surface, and so clear of it whatever rounding has done. */
    private static final float LIFT = 0.125f;
    /** Lights tried at a path's first point; only the one that is kept costs a shadow ray. */
    private static final int CANDIDATES = 3;

    private static final float SURVIVAL = 2;

    private final Tracer tracer;
    private final Intersectable things;
    private final long styleStep;
    private final int bounces;
    private final float gamma;
    private final boolean needsLastRay;
    private final Ray ray = new Ray();
    private final PathVertex point = new PathVertex();
    private final Vector3f carried = new Vector3f();
    private final Vector3f direction = new Vector3f();
    private Emitter.Way tried = new Emitter.Way();
    private Emitter.Way kept = new Emitter.Way();
    private long rays;

    PathIntegrator(Tracer tracer, Intersectable things, long styleStep, int bounces) {
        this.tracer = tracer;
        this.things = things;
        this.styleStep = styleStep;
        this.bounces = bounces;
        gamma = tracer.illumination.gamma();
        needsLastRay = tracer.illumination.sky().lengthSquared() > 0;
    }

    /**
     * Adds to {@code sum} what one path brings to a surface with a unit normal. The {@link #mean} of many, each with a
     * seed of its own, is the light there in the units of a lightmap.
     */
    public void gather(Vector3fc position, Vector3fc normal, long seed, Vector3f sum) {
        point.seed(seed);
        point.normal.set(normal);
        point.position.set(normal).mul(LIFT).add(position);
        carried.set(1);
        sum.add(tracer.illumination.ambient());
        for (int bounce = 0; bounce <= bounces; bounce++) {
            point.goesOn = bounce == 0 || bounce < bounces || needsLastRay;
            addDirectLight(bounce == 0 ? CANDIDATES : 1, sum);
            if (!point.goesOn || !goOn(sum)) {
                return;
            }
        }
    }

    /** Turns the sum of some paths into their mean, through the map's gamma and raised to its least light. */
    public Vector3f mean(Vector3f sum, float paths) {
        sum.div(paths);
        if (gamma != 1) {
            sum.set(shown(sum.x), shown(sum.y), shown(sum.z));
        }
        return sum.max(tracer.illumination.least());
    }

    /** How many rays this probe has traced. */
    public long rays() {
        return rays;
    }

    /** Picks lights by the leaf's chances, and keeps one of them by what it would give were nothing in the way. */
    private void addDirectLight(int candidates, Vector3f sum) {

        LightDistribution choice = tracer.lights.in(tracer.fixed.planes.locate(point.position, ray));
        Emitter chosen = null;
        float total = 0;
        for (int i = 0; i < candidates && choice.size() > 0; i++) {
            int index = choice.pick((i + point.random()) / candidates);
            Emitter emitter = choice.emitter(index);
            float weight = emitter.sample(point, tried)
                    * brightness(emitter)
                    * LeafLights.strength(emitter.color())
                    / choice.share(index);
            if (weight > 0 && weight < Float.MAX_VALUE) {
                total += weight;
                if (point.random() * total <= weight) {
                    chosen = emitter;
                    Emitter.Way spare = kept;
                    kept = tried;
                    tried = spare;
                }
            }
        }
        if (chosen != null && isOpen(kept)) {
            add(chosen.color(), total / candidates / LeafLights.strength(chosen.color()), sum);
        }
    }

    private boolean isOpen(Emitter.Way way) {
        start(way.direction, way.distance, !way.toSky);
        tracer.walls.intersect(ray);
        TriangleSoup hit = ray.hitSet;
        if (way.toSky ? hit == null || !hit.skin(ray.hitTriangle).sky() : hit != null) {
            return false;
        }
        ray.aim(ray.dx, ray.dy, ray.dz, ray.length, true);
        things.intersect(ray);
        return ray.hitSet == null;
    }

    /** Moves the path to the next surface, and returns whether that one reflects. */
    private boolean goOn(Vector3f sum) {
        // By the cosine, which so drops out of the sum.
        point.around(point.normal, (float) Math.sqrt(point.random()), direction);
        start(direction, PathVertex.FAR, false);
        tracer.walls.intersect(ray);
        things.intersect(ray);
        TriangleSoup hit = ray.hitSet;
        if (hit == null) {
            return false;
        }
        RayMaterial skin = hit.skin(ray.hitTriangle);
        Vector3f normal = hit.cross(ray.hitTriangle, point.normal).normalize();
        boolean front = normal.dot(direction) < 0;
        AreaLight panel = tracer.lights.panelOn(hit.surface(ray.hitTriangle));
        if (panel != null && front && ray.length < panel.nearRange()) {
            add(panel.color(), brightness(panel), sum);
        }
        if (skin.sky()) {
            add(tracer.illumination.sky(), 1, sum);
            return false;
        }
        // The back of a wall is inside it.
        if (!front && skin.holes() == null) {
            return false;
        }
        normal.mul(front ? 1 : -1);
        point.position.add(direction.mul(ray.length)).add(normal.x * LIFT, normal.y * LIFT, normal.z * LIFT);
        Vector3fc albedo = skin.albedo();
        carried.mul(linear(albedo.x()), linear(albedo.y()), linear(albedo.z())).mul(tracer.illumination.bounce());
        // A dark surface reflects little, so most paths end here and the others count for them.
        float survival = Math.min(1, SURVIVAL * carried.get(carried.maxComponent()));
        if (point.random() >= survival) {
            return false;
        }
        carried.div(survival);
        return true;
    }

    private void start(Vector3fc towards, float reach, boolean anyHit) {

        ray.aim(towards.x(), towards.y(), towards.z(), reach, anyHit);
        rays++;
    }

    private float brightness(Emitter emitter) {
        return linear((float) tracer.styles.value(emitter.style(), styleStep) / LightStyles.NORMAL);
    }

    /** What light must be multiplied by to look {@code share} times as bright. */
    private float linear(float share) {
        return gamma == 1 || share == 1 ? share : (float) StrictMath.pow(share, 1 / gamma);
    }

    private float shown(float light) {
        return Illumination.WHITE * (float) StrictMath.pow(Math.max(0, light / Illumination.WHITE), gamma);
    }

    private void add(Vector3fc color, float share, Vector3f sum) {
        sum.add(share * carried.x * color.x(), share * carried.y * color.y(), share * carried.z * color.z());
    }
}
