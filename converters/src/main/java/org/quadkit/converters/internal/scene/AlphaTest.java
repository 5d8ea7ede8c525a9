package org.quadkit.converters.internal.scene;

/** Which of a stage's pixels are drawn, by their alpha from 0 to 255. */
public enum AlphaTest {
    NONE(0, 255),
    ABOVE_ZERO(1, 255),
    BELOW_HALF(0, 127),
    FROM_HALF(128, 255),
    ABOVE_QUARTER(64, 255);

    private final int least;
    private final int most;

    AlphaTest(int least, int most) {
        this.least = least;
        this.most = most;
    }

    public int least() {
        return least;
    }

    public int most() {
        return most;
    }

    public boolean passes(int alpha) {
        return alpha >= least && alpha <= most;
    }
}
