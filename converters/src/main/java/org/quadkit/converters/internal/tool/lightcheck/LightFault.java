package org.quadkit.converters.internal.tool.lightcheck;

/** What a light check looks for. */
public enum LightFault {
    DARK("dark", "dark floor"),
    CLIPPED("clipped", "clipped light"),
    UNLIT("unlit", "unlit faces"),
    SEAM("seam", "seam"),
    BURIED("buried", "light inside a solid"),
    BRIGHTER("brighter", "brighter than before"),
    DARKER("darker", "darker than before");

    private final String key;
    private final String label;

    LightFault(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** Its name in options and JSON. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Whether its amount is in square units. */
    public boolean isArea() {
        return this != SEAM && this != BURIED;
    }

    /** Whether it takes two compiles to find. */
    public boolean isChange() {
        return this == BRIGHTER || this == DARKER;
    }
}
