package org.quadkit.converters.internal.scene;

/** Fixed value noise from -1 to 1: random at whole coordinates, linear between them. */
public final class Noise {
    private Noise() {}

    public static double at(double x, double y, double z, double t) {
        double sum = 0;
        for (int corner = 0; corner < 16; corner++) {
            int dx = corner & 1;
            int dy = (corner >> 1) & 1;
            int dz = (corner >> 2) & 1;
            int dt = corner >> 3;
            double weight = share(x, dx) * share(y, dy) * share(z, dz) * share(t, dt);
            if (weight > 0) {
                int hash = mix(mix(mix(mix(0x51ed270b, t, dt), z, dz), y, dy), x, dx);
                sum += weight * hash / 0x1p31;
            }
        }
        return sum;
    }

    private static double share(double coordinate, int side) {
        double fraction = coordinate - Math.floor(coordinate);
        return side == 0 ? 1 - fraction : fraction;
    }

    private static int mix(int hash, double coordinate, int side) {
        int mixed = (hash ^ ((int) (long) Math.floor(coordinate) + side)) * 0x9e3779b1;
        mixed = (mixed ^ (mixed >>> 15)) * 0x85ebca6b;
        return mixed ^ (mixed >>> 13);
    }
}
