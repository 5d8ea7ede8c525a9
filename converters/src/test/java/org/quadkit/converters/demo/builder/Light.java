package org.quadkit.converters.demo.builder;

/** Finished light, in lightmap levels: the game shows a texture as it is at 64, and twice as bright at most. */
interface Light {
    /** Every texture as it is. */
    Light EVEN = new Light() {
        private final Vec neutral = Vec.ONE.times(64);

        @Override
        public Vec on(Chart chart, Vec sample) {
            return neutral;
        }

        @Override
        public Probe at(Vec point) {
            return new Probe(neutral, Vec.ZERO, Vec.Z);
        }
    };

    /** A point of the light grid, which lights models. */
    record Probe(Vec ambient, Vec directed, Vec direction) {}

    Vec on(Chart chart, Vec sample);

    Probe at(Vec point);

    /** Rolls what is too bright off towards the top level, keeping its hue, so that a hot spot has no hard rim. */
    static byte[] bytes(Vec level) {
        double knee = 88;
        double room = 127 - knee;
        double peak = level.largest();
        Vec eased =
                peak <= knee ? level : level.times((knee + room * StrictMath.tanh((peak - knee) / room / 1.5)) / peak);
        return new byte[] {(byte) Math.round(eased.x()), (byte) Math.round(eased.y()), (byte) Math.round(eased.z())};
    }
}
