package org.quadkit.converters.internal.trace;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.LightStyles;

/** A path tracer with next-event estimation, which finds the light that a point receives. One to a thread. */
public final class PathIntegrator {
    /** A path starts this far off its surface, and so clear of it whatever rounding has done. */
    private static final float RAY_OFFSET = 0.125f;
    /** Candidates for resampled importance sampling at a path's first vertex; only the one that is kept costs a shadow ray. */
    private static final int CANDIDATES = 3;

    private static final float SURVIVAL = 2;

    private final Tracer tracer;
    private final Intersectable instances;
    private final LightStyles styles;
    private final long styleStep;
    private final int bounces;
    private final float gamma;
    private final boolean needsLastRay;
    private final Ray ray = new Ray();
    private final PathVertex point = new PathVertex();
    private final Vector3f throughput = new Vector3f();
    private final Vector3f direction = new Vector3f();
    private Emitter.Sample tried = new Emitter.Sample();
    private Emitter.Sample kept = new Emitter.Sample();
    private long rays;

    PathIntegrator(Tracer tracer, Intersectable instances, LightStyles styles, long styleStep, int bounces) {
        this.tracer = tracer;
        this.instances = instances;
        this.styles = styles;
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
        point.position.set(normal).mul(RAY_OFFSET).add(position);
        throughput.set(1);
        sum.add(tracer.illumination.ambient());
        for (int bounce = 0; bounce <= bounces; bounce++) {
            point.continues = bounce == 0 || bounce < bounces || needsLastRay;
            addDirectLight(bounce == 0 ? CANDIDATES : 1, sum);
            if (!point.continues || !bounce(sum)) {
                return;
            }
        }
    }

    /** Turns the sum of some paths into their mean, with the map's gamma and minimum light applied. */
    public Vector3f mean(Vector3f sum, float paths) {
        sum.div(paths);
        if (gamma != 1) {
            sum.set(shown(sum.x), shown(sum.y), shown(sum.z));
        }
        return sum.max(tracer.illumination.least());
    }

    /** How many rays this integrator has traced. */
    public long rays() {
        return rays;
    }

    /** Resampled importance sampling: draws candidates from the leaf's distribution, and keeps one by its unshadowed light. */
    private void addDirectLight(int candidates, Vector3f sum) {

        LightDistribution distribution = tracer.lights.in(tracer.fixed.planes.locate(point.position, ray));
        Emitter chosen = null;
        float total = 0;
        for (int i = 0; i < candidates && distribution.size() > 0; i++) {
            int index = distribution.pick((i + point.random()) / candidates);
            Emitter emitter = distribution.emitter(index);
            float weight = emitter.sample(point, tried)
                    * brightness(emitter)
                    * LeafLights.strength(emitter.color())
                    / distribution.probability(index);
            if (weight > 0 && weight < Float.MAX_VALUE) {
                total += weight;
                if (point.random() * total <= weight) {
                    chosen = emitter;
                    Emitter.Sample spare = kept;
                    kept = tried;
                    tried = spare;
                }
            }
        }
        if (chosen != null && isUnoccluded(kept)) {
            add(chosen.color(), total / candidates / LeafLights.strength(chosen.color()), sum);
        }
    }

    private boolean isUnoccluded(Emitter.Sample sample) {
        start(sample.direction, sample.distance, !sample.toSky);
        tracer.staticSurfaces.intersect(ray);
        TriangleSoup hit = ray.hitSet;
        if (sample.toSky ? hit == null || !hit.rayMaterial(ray.hitTriangle).sky() : hit != null) {
            return false;
        }
        ray.aim(ray.dx, ray.dy, ray.dz, ray.length, true);
        instances.intersect(ray);
        return ray.hitSet == null;
    }

    /** Moves the path to the next surface, and returns whether that one reflects. */
    private boolean bounce(Vector3f sum) {
        // Cosine-weighted sampling: the pdf cancels the cosine.
        point.around(point.normal, (float) Math.sqrt(point.random()), direction);
        start(direction, PathVertex.FAR, false);
        tracer.staticSurfaces.intersect(ray);
        instances.intersect(ray);
        TriangleSoup hit = ray.hitSet;
        if (hit == null) {
            return false;
        }
        RayMaterial rayMaterial = hit.rayMaterial(ray.hitTriangle);
        Vector3f normal = hit.cross(ray.hitTriangle, point.normal).normalize();
        boolean front = normal.dot(direction) < 0;
        AreaLight panel = tracer.lights.panelOn(hit.surface(ray.hitTriangle));
        if (panel != null && front && ray.length < panel.nearRange()) {
            add(panel.color(), brightness(panel), sum);
        }
        if (rayMaterial.sky()) {
            add(tracer.illumination.sky(), 1, sum);
            return false;
        }
        // The back of a wall is inside it.
        if (!front && rayMaterial.alphaTested() == null) {
            return false;
        }
        normal.mul(front ? 1 : -1);
        point.position
                .add(direction.mul(ray.length))
                .add(normal.x * RAY_OFFSET, normal.y * RAY_OFFSET, normal.z * RAY_OFFSET);
        Vector3fc albedo = rayMaterial.albedo();
        throughput
                .mul(linear(albedo.x()), linear(albedo.y()), linear(albedo.z()))
                .mul(tracer.illumination.bounce());
        // Russian roulette: on a dark surface most paths end, and the survivors are weighted up.
        float survival = Math.min(1, SURVIVAL * throughput.get(throughput.maxComponent()));
        if (point.random() >= survival) {
            return false;
        }
        throughput.div(survival);
        return true;
    }

    private void start(Vector3fc towards, float reach, boolean anyHit) {

        ray.aim(towards.x(), towards.y(), towards.z(), reach, anyHit);
        rays++;
    }

    private float brightness(Emitter emitter) {
        return linear((float) styles.value(emitter.style(), styleStep) / LightStyles.NORMAL);
    }

    /** What light must be multiplied by to look {@code share} times as bright. */
    private float linear(float share) {
        return gamma == 1 || share == 1 ? share : (float) StrictMath.pow(share, 1 / gamma);
    }

    private float shown(float light) {
        return Illumination.WHITE * (float) StrictMath.pow(Math.max(0, light / Illumination.WHITE), gamma);
    }

    private void add(Vector3fc color, float share, Vector3f sum) {
        sum.add(share * throughput.x * color.x(), share * throughput.y * color.y(), share * throughput.z * color.z());
    }
}
