package org.quadkit.converters.demo.builder;

/**
 * What the compiler needs to know of a shader.
 *
 * @param repeat map units that one repeat of the picture covers
 * @param luxel map units between lightmap samples
 */
public record Shader(String name, Kind kind, double repeat, double luxel) {
    public static final Shader CLIP = unlit("textures/common/clip", Kind.CLIP, 64);
    public static final Shader CAULK = unlit("textures/common/caulk", Kind.CAULK, 64);

    static final Shader TRIGGER = unlit("textures/common/trigger", Kind.TRIGGER, 64);

    /** A shader of a kind that has no lightmap and casts no shadow. */
    public static Shader unlit(String name, Kind kind, double repeat) {
        return new Shader(name, kind, repeat, 0);
    }

    boolean isLit() {
        return kind == Kind.SOLID || kind == Kind.CUTOUT || kind == Kind.LAVA;
    }

    /** How a shader behaves, with the content and surface flags that say so in a file. */
    public enum Kind {
        SOLID(0x1, 0),
        CUTOUT(0x2000_0000, 0x4000),
        GLOW(0x2000_0000, 0x4400),
        WATER(0x2000_0020, 0x4400),
        LAVA(0x9, 0),
        TRIGGER(0x4000_0000, 0x480),
        SKY(0x1, 0x414),
        CLIP(0x2001_0000, 0x4480),
        CAULK(0x1, 0x480);

        final int contents;
        final int surfaceFlags;

        Kind(int contents, int surfaceFlags) {
            this.contents = contents;
            this.surfaceFlags = surfaceFlags;
        }
    }
}
