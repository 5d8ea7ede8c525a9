package org.quadkit.converters.internal.tool.relight;

import java.util.Arrays;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.bsp.LightLayout;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** Lays a world's light out as a Quake map's {@code .lit}. */
public final class LitWriter {
    private static final byte[] HEADER = {'Q', 'L', 'I', 'T', 1, 0, 0, 0};
    private static final int CHANNELS = 3;

    private LitWriter() {}

    /** The world is that of {@code bsp}, in coloured light. A face that it does not light keeps the map's grey. */
    public static byte[] of(QuakeBsp bsp, World world) {
        LightSamples grey = bsp.lighting().grey();
        byte[] file = Arrays.copyOf(HEADER, HEADER.length + CHANNELS * grey.count());
        byte[] old = grey.bytes();
        for (int i = 0; i < CHANNELS * old.length; i++) {
            file[HEADER.length + i] = old[i / CHANNELS];
        }
        for (int face = 0; face < bsp.lightLayouts().size(); face++) {
            LightLayout layout = bsp.lightLayouts().get(face);
            Surface surface = world.surfaces().get(face);
            Lightmap lightmap = surface.lightmap();
            int length = CHANNELS * layout.sampleCount();
            if (lightmap != null
                    && lightmap.samples().length == length
                    && surface.mesh().polygonCount() > 0) {
                System.arraycopy(lightmap.samples(), 0, file, HEADER.length + CHANNELS * layout.offset(), length);
            }
        }
        return file;
    }
}
