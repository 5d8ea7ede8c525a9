package org.quadkit.formats.bsp.internal;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Region;

/** A lump's records, with the checks that report a bad one by its number and offset. */
public record Table<T>(Region lump, int recordSize, ImmutableList<T> records) {
    /** Ranges of records may overlap, but not so much that a small file expands into a huge map. */
    private static final int MAX_REUSE = 16;

    private static final int REUSE_ALLOWANCE = 1 << 16;

    public static <T> Table<T> read(Region lump, int recordSize, Function<ByteBuffer, T> decode)
            throws FormatException {
        return new Table<>(lump, recordSize, lump.records(recordSize, decode));
    }

    /** The limit on the total length of all ranges into a list of {@code count} items. */
    public static long reuseLimit(int count) {
        return (long) count * MAX_REUSE + REUSE_ALLOWANCE;
    }

    public int size() {
        return records.size();
    }

    public T get(int record) {
        return records.get(record);
    }

    public FormatException error(int record, String cause) {
        return lump.error((long) record * recordSize, "record " + record + " " + cause);
    }

    /** The table with {@code repair} applied to each faulty record, and one warning for them all. */
    public Table<T> repaired(Predicate<T> isFaulty, UnaryOperator<T> repair, String fault, Warnings warnings) {
        return repairedAt(record -> isFaulty.test(get(record)), repair, fault, warnings);
    }

    /** The same, where a record's number tells whether it is faulty. */
    public Table<T> repairedAt(IntPredicate isFaulty, UnaryOperator<T> repair, String fault, Warnings warnings) {
        int[] faulty = IntStream.range(0, size()).filter(isFaulty).toArray();
        if (faulty.length == 0) {
            return this;
        }
        warn(faulty[0], faulty.length, fault, warnings);
        List<T> repaired = new ArrayList<>(records);
        for (int record : faulty) {
            repaired.set(record, repair.apply(get(record)));
        }
        return new Table<>(lump, recordSize, ImmutableList.copyOf(repaired));
    }

    void warn(int first, int count, String fault, Warnings warnings) {
        String more = count == 1 ? "" : " (" + count + " records in all)";
        warnings.warn(lump.file(), Failures.without(lump.file(), error(first, fault + more)));
    }

    /** The length of a range once clipped to a list of {@code count} items; 0 if it starts outside. */
    public static int within(int first, int length, int count) {
        return first < 0 || first >= count || length < 0 ? 0 : Math.min(length, count - first);
    }

    public static boolean overruns(int first, int length, int count) {
        return within(first, length, count) != length;
    }

    public void checkIndex(int record, String target, long index, int count) throws FormatException {
        if (index < 0 || index >= count) {
            throw error(record, "refers to " + target + " " + index + ", but there are " + count);
        }
    }

    /** Checks every record's index into a list of {@code count} items. */
    public void checkIndices(String target, ToIntFunction<T> index, int count) throws FormatException {
        for (int i = 0; i < size(); i++) {
            checkIndex(i, target, index.applyAsInt(get(i)), count);
        }
    }

    /** Checks every record's range in a list of {@code count} items. The start of an empty range is ignored. */
    public void checkRuns(String target, ToIntFunction<T> first, ToIntFunction<T> length, int count)
            throws FormatException {
        checkRuns(target, first, length, count, reuseLimit(count));
    }

    /** The same, where the ranges may hold {@code maxTotal} items together. */
    public void checkRuns(String target, ToIntFunction<T> first, ToIntFunction<T> length, int count, long maxTotal)
            throws FormatException {
        long total = 0;
        for (int i = 0; i < size(); i++) {
            long start = first.applyAsInt(get(i));
            long items = Integer.toUnsignedLong(length.applyAsInt(get(i)));
            if (items > 0) {
                checkIndex(i, target, start, count);
                checkIndex(i, target, start + items - 1, count);
            }
            total += items;
            if (total > maxTotal) {
                throw error(i, "and those before it use each " + target + " more than " + MAX_REUSE + " times");
            }
        }
    }
}
