package org.quadkit.viewer.internal.geometry;

import org.quadkit.converters.internal.scene.Pvs;

/** One row of the potentially visible set. One cluster past the map's last stands for none, and is always visible. */
final class VisibleSet {
    private final Pvs pvs;
    private final byte[] row;
    private final int[] bits;
    /** For each byte, how many clusters before it are visible. */
    private final int[] countsBefore;

    private boolean seesAll;

    VisibleSet(Pvs pvs) {
        this.pvs = pvs;
        row = new byte[pvs.rowBytes()];
        bits = new int[Math.max(row.length, (pvs.clusterCount() + 1) / 8 + 1)];
        countsBefore = new int[bits.length];
    }

    void seeFrom(int cluster) {
        seesAll = cluster < 0;
        pvs.unpack(cluster, row);
        for (int at = 0; at < bits.length; at++) {
            bits[at] = at < row.length ? row[at] & 0xff : 0;
        }
        add(pvs.clusterCount());
        if (cluster >= 0 && cluster < pvs.clusterCount()) {
            add(cluster);
        }
        for (int at = 1; at < bits.length; at++) {
            countsBefore[at] = countsBefore[at - 1] + Integer.bitCount(bits[at - 1]);
        }
    }

    boolean contains(int cluster) {
        return (bits[cluster >> 3] & (1 << (cluster & 7))) != 0;
    }

    /** From solid space, even what touches no cluster is visible. */
    boolean containsAny(int[] clusters) {
        for (int cluster : clusters) {
            if (contains(cluster)) {
                return true;
            }
        }
        return seesAll;
    }

    /** Both ends are included. */
    boolean containsAnyBetween(int first, int last) {
        return countBefore(last + 1) > countBefore(first);
    }

    private int countBefore(int cluster) {
        return countsBefore[cluster >> 3] + Integer.bitCount(bits[cluster >> 3] & ((1 << (cluster & 7)) - 1));
    }

    private void add(int cluster) {
        bits[cluster >> 3] |= 1 << (cluster & 7);
    }
}
