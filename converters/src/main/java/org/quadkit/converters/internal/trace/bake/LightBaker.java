package org.quadkit.converters.internal.trace.bake;

import com.google.common.math.PairedStats;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.World;

/**
 * Replaces a world's baked light with traced light. Lightmaps keep their grids and styles.
 *
 * @param samples paths for each sample or vertex
 */
public record LightBaker(int samples, int bounces, long seed) {
    /**
     * A relit world.
     *
     * @param agreement the brightness of each lightmap sample that can be seen: x as it was, y as it is
     */
    public record Result(World world, PairedStats agreement) {}

    /** With {@code colored}, grey lightmaps become coloured. Works on every core, with the same result on any number. */
    public Result bake(World world, Illumination lights, boolean colored) {
        return new BakeRun(this, world, lights, colored).run();
    }
}
