package org.quadkit.converters.internal.scene;

import java.util.Arrays;

/**
 * The potentially visible sets: for each cluster, a bit for each cluster that it may see, lowest bit first.
 *
 * @param rowStarts each cluster's offset in {@code rows}; negative, or missing, where it sees everything
 * @param runLength whether a zero byte is followed by how many zero bytes it stands for
 */
public record Pvs(int clusterCount, int[] rowStarts, byte[] rows, boolean runLength) {
    /** Sets for a map that was not vis'ed. */
    public static Pvs allVisible(int clusterCount) {
        return new Pvs(clusterCount, new int[0], new byte[0], false);
    }

    public int rowBytes() {
        return (clusterCount + 7) / 8;
    }

    /** Writes the set of {@code cluster} to {@code row}. Clusters for which the data is missing count as visible. */
    public void unpack(int cluster, byte[] row) {
        int length = rowBytes();
        int filled = 0;
        if (cluster >= 0 && cluster < rowStarts.length && rowStarts[cluster] >= 0) {
            int at = rowStarts[cluster];
            while (filled < length && at < rows.length) {
                byte bits = rows[at++];
                if (bits != 0 || !runLength) {
                    row[filled++] = bits;
                } else if (at < rows.length) {
                    int end = Math.min(length, filled + Byte.toUnsignedInt(rows[at++]));
                    Arrays.fill(row, filled, end, (byte) 0);
                    filled = end;
                }
            }
        }
        Arrays.fill(row, filled, length, (byte) 0xff);
    }
}
