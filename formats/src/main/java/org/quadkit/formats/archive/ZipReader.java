package org.quadkit.formats.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Heap;
import org.quadkit.formats.internal.Unsupported;

/**
 * Reads a PK3, which is a ZIP, and cross-checks its end record, central directory and local headers. Commons Compress
 * and java.util.zip compare none of them, and cannot read on after a fault.
 */
final class ZipReader {
    private static final int DIGITAL_SIGNATURE = 0x05054b50;
    private static final int SPLIT_MARK = 0x08074b50;

    /** How much may be unpacked to find out which of two headers that disagree is right. */
    private static final long MAX_TRIAL_BYTES = 256L << 20;

    private final String location;
    private final SeekableByteChannel channel;
    private final Warnings warnings;
    private final ZipSalvage salvage;
    private final List<Member> members = new ArrayList<>();

    /** The records that lead to no local header. */
    private final List<ZipHeader> lost = new ArrayList<>();

    /** The first thing that is wrong with the directory as a whole. */
    private @Nullable String damage;

    private long trialBytes;

    /**
     * A file or folder.
     *
     * @param local null if it cannot be read
     * @param fault what is wrong with its headers
     */
    private record Member(
            String name,
            ZipData data,
            @Nullable ZipHeader local,
            @Nullable String fault) {}

    ZipReader(String location, SeekableByteChannel channel, Warnings warnings) {
        this.location = location;
        this.channel = channel;
        this.warnings = warnings;
        salvage = new ZipSalvage(location, channel);
    }

    Directory read() throws IOException {
        Optional<ZipEndRecord> end = ZipEndRecord.find(channel);
        if (end.isEmpty() && ChannelSlice.bytes(channel, 0, Integer.BYTES).getInt() == SPLIT_MARK) {
            throw Unsupported.of(location, "is the first part of a ZIP in several files, which is unsupported");
        }
        if (end.isEmpty() || !readDirectory(end.get())) {
            members.clear();
            lost.clear();
            damage = "it has no central directory at its end (truncated or damaged)";
            addSalvaged(salvage.between(0, channel.size()));
        }
        if (damage != null) {
            if (members.stream().allMatch(member -> member.local == null)) {
                throw new FormatException(location, damage);
            }
            long found = members.stream()
                    .filter(member -> member.local != null && !isFolder(member))
                    .count();
            warnings.warnOfLoss(location, damage + "; files that can be salvaged: " + found);
        }
        List<Entry> entries = new ArrayList<>();
        for (Member member : members) {
            if (member.fault != null) {
                warnings.warnOfLoss(location + ":" + member.name, member.fault);
            }
            if (!isFolder(member) || member.fault != null) {
                entries.add(entry(member));
            }
        }
        return new Directory(entries, Directory.Winner.LAST, channel);
    }

    /**
     * Returns false if the directory belongs to a ZIP that is stored inside this one, which is truncated just after it.
     */
    private boolean readDirectory(ZipEndRecord end) throws IOException {
        List<ZipHeader> records = records(end);
        long prefixLength = prefixLength(end, records);
        for (ZipHeader record : records) {
            add(record, ZipHeader.local(channel, record.offset() + prefixLength));
        }
        if (end.isSplit() && !lost.isEmpty()) {
            throw Unsupported.of(location, "is the last part of a ZIP in several files, which is unsupported");
        }
        List<ZipSalvage.Found> unlisted = unlisted(end);
        if (prefixLength != 0 && unlisted.stream().anyMatch(file -> file.data() == null)) {
            return false;
        }
        if (!end.counts(records.size())) {
            damaged("its end record counts " + end.statedCount() + " entries, but its central directory has "
                    + records.size());
        }
        if (end.statedSize() > end.position() - end.start()) {
            damaged("its end record gives the central directory more bytes than there are");
        }
        if (!lost.isEmpty() && !unlisted.isEmpty()) {
            damaged("its central directory misplaces " + lost.get(0).name());
        }
        if (damage != null) {
            addSalvaged(unlisted);
        } else if (!unlisted.isEmpty()) {
            warnings.warn(
                    location,
                    "holds the data of files that its directory does not list, which are left out: "
                            + unlisted.get(0).header().name()
                            + (unlisted.size() > 1 ? " and " + (unlisted.size() - 1) + " more" : ""));
        }
        addLost();
        return true;
    }

    /** Reads the central directory, resynchronizing at the next signature after a corrupt record. */
    private List<ZipHeader> records(ZipEndRecord end) throws IOException {
        long size = end.position() - end.start();
        Heap.require(location, "its list of files", size > Integer.MAX_VALUE / 2 ? Long.MAX_VALUE / 4 : 4 * size);
        ByteBuffer directory = ChannelSlice.bytes(channel, end.start(), (int) size);
        List<ZipHeader> records = new ArrayList<>();
        for (int at = 0; at <= directory.limit() - Integer.BYTES && directory.getInt(at) != DIGITAL_SIGNATURE; ) {
            ZipHeader record = ZipHeader.central(directory, at);
            if (record != null && record.hasSignature()) {
                records.add(record);
                Directory.requireHeap(location, records.size());
                at += record.length();
            } else if (at == end.statedSize() && end.counts(records.size())) {
                break;
            } else {
                damaged("its central directory has no record at offset 0x" + Long.toHexString(end.start() + at));
                do {
                    at++;
                } while (at <= directory.limit() - Integer.BYTES && directory.getInt(at) != ZipHeader.CENTRAL);
            }
        }
        return records;
    }

    /** The length of a prefix that the ZIP's offsets do not count. */
    private long prefixLength(ZipEndRecord end, List<ZipHeader> records) throws IOException {
        long prefixLength = end.start() - end.statedStart();
        if (prefixLength != 0 && !records.isEmpty() && !isAt(records.get(0), prefixLength) && isAt(records.get(0), 0)) {
            damaged("its end record misplaces the central directory");
            return 0;
        }
        return prefixLength;
    }

    private boolean isAt(ZipHeader record, long prefixLength) throws IOException {
        ZipHeader local = ZipHeader.local(channel, record.offset() + prefixLength);
        return local != null && local.hasSignature() && record.namesSameFileAs(local);
    }

    /** One mismatch between the two headers means that one is damaged; two mean that they describe different files. */
    private void add(ZipHeader record, @Nullable ZipHeader local) throws IOException {
        ZipData data = record.data();
        if (local == null) {
            lost.add(record);
            return;
        }
        boolean sameName = record.namesSameFileAs(local);
        boolean sameData = data.agreesWith(local.data());
        if (!sameName && !(sameData && local.hasSignature())) {
            lost.add(record);
            return;
        }
        String name = record.name();
        String fault = null;
        if (!sameName) {
            fault = "its local header calls it " + local.name() + " (damaged)";
            name = record.isPlausible() || !local.isPlausible() ? name : local.name();
        } else if (!sameData) {
            fault = "its local header and the central directory disagree about its method, size or checksum (damaged)";
            data = isIntact(local.data(), local) ? local.data() : data;
        } else if (!local.hasSignature()) {
            fault = "its local header has no signature (damaged)";
        }
        if (!data.isPossible() || data.packedSize() > channel.size() - local.dataStart()) {
            fault = "its sizes and checksum cannot be right (damaged)";
            members.add(new Member(name, data, null, fault));
        } else {
            members.add(new Member(name, data, local, fault));
        }
    }

    private boolean isIntact(ZipData data, ZipHeader local) {
        if (data.hasDescriptor() || data.size() < 0 || data.size() > MAX_TRIAL_BYTES - trialBytes) {
            return false;
        }
        trialBytes += data.size();
        return data.isIntact(channel, local.dataStart());
    }

    /** The files in the gaps between those that the directory lists. */
    private List<ZipSalvage.Found> unlisted(ZipEndRecord end) throws IOException {
        record Extent(long start, long end) {}
        List<Extent> taken = new ArrayList<>(List.of(new Extent(end.start(), channel.size())));
        for (Member member : members) {
            ZipHeader local = member.local;
            if (local != null) {
                taken.add(new Extent(local.offset(), local.dataStart() + member.data.packedSize()));
            }
        }
        taken.sort(Comparator.comparingLong(Extent::start));
        List<ZipSalvage.Found> found = new ArrayList<>();
        long reached = 0;
        for (Extent extent : taken) {
            found.addAll(salvage.between(reached, extent.start));
            reached = Math.max(reached, extent.end);
        }
        return found;
    }

    private void addSalvaged(List<ZipSalvage.Found> files) {
        for (ZipSalvage.Found file : files) {
            ZipHeader header = file.header();
            ZipData data = file.data();
            members.add(
                    data != null && data.isPossible()
                            ? new Member(header.name(), data, header, null)
                            : new Member(header.name(), header.data(), null, "is cut off (truncated or damaged)"));
        }
    }

    private void addLost() {
        Set<String> names = new HashSet<>();
        members.forEach(member -> names.add(member.name));
        for (ZipHeader record : lost) {
            if (damage == null || !names.contains(record.name())) {
                members.add(new Member(record.name(), record.data(), null, "has no local header (damaged)"));
            }
        }
    }

    private void damaged(String cause) {
        if (damage == null) {
            damage = cause + " (damaged)";
        }
    }

    private Entry entry(Member member) {
        String entryLocation = location + ":" + member.name;
        ZipHeader local = member.local;
        ZipData data = member.data;
        if (local == null) {
            return Entry.unreadable(member.name, data.size(), entryLocation, String.valueOf(member.fault));
        }
        long start = local.dataStart();
        SeekableByteChannel file = channel;
        return new Entry(member.name, data.size(), entryLocation, () -> data.open(entryLocation, file, start));
    }

    private static boolean isFolder(Member member) {
        return member.data.size() == 0 && (member.name.endsWith("/") || member.name.endsWith("\\"));
    }
}
