package org.quadkit.converters.demo.builder;

/** The shaders of the faces that look up, sideways and down. */
public record Finish(Shader floor, Shader wall, Shader ceiling) {
    public static Finish of(Shader all) {
        return new Finish(all, all, all);
    }

    Shader facing(Vec normal) {
        return normal.z() > 0 ? floor : normal.z() < 0 ? ceiling : wall;
    }
}
