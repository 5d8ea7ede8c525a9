package org.quadkit.converters.internal.assembly;

import com.google.common.base.Ascii;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.preview.AssetPreview;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.source.Layout;
import org.quadkit.converters.internal.source.LooseAsset;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.converters.internal.source.OpeningFaults;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.GameNames;

/** The files of an open source, and which maps or assets among them are its own. */
public final class SourceContent {
    private final String location;
    private final @Nullable Path path;
    private final List<Entry> ownMaps;
    private final List<Archive> own;
    private final SearchPath files;
    private final Optional<String> ownAsset;
    private final OpeningFaults faults;
    private final @Nullable Pack pack;

    private SourceContent(
            String location,
            @Nullable Path path,
            Layout layout,
            Optional<String> ownAsset,
            OpeningFaults faults,
            @Nullable Pack pack) {
        this.location = location;
        this.path = path;
        this.ownMaps = layout.maps();
        this.own = layout.own();
        this.files = layout.files();
        this.ownAsset = ownAsset;
        this.faults = faults;
        this.pack = pack;
    }

    public static SourceContent open(Path source, List<Path> bases, Warnings warnings) throws FormatException {
        if (Pack.recognizes(source)) {
            Pack.warnOfUnusedBases(source, bases, warnings);
            return of(Pack.open(source));
        }
        var noting = new OpeningFaults(source.toString(), warnings);
        Optional<LooseAsset> asset = LooseAsset.of(source, noting);
        Layout top = asset.isPresent() ? asset.get().layout() : Layout.of(source, noting);
        var layout = new Layout(top.maps(), Layout.overBases(top.files(), bases, noting), top.own());
        return new SourceContent(source.toString(), source, layout, asset.map(LooseAsset::name), noting, null);
    }

    public static SourceContent of(Archive archive, Warnings warnings) {
        var noting = new OpeningFaults(archive.location(), warnings);
        return new SourceContent(archive.location(), null, Layout.of(archive, noting), Optional.empty(), noting, null);
    }

    private static SourceContent of(Pack pack) {
        var layout = new Layout(pack.maps(), pack.files(), List.of());
        return new SourceContent(
                pack.location(), null, layout, pack.main(), new OpeningFaults(pack.location(), Warnings.IGNORE), pack);
    }

    public String location() {
        return location;
    }

    public List<Entry> ownMaps() {
        return ownMaps;
    }

    public List<String> mapNames() {
        return names(ownMaps);
    }

    /** The name of the model or picture that the source is, if it is one. */
    public Optional<String> ownAsset() {
        return ownAsset;
    }

    /** Its own files over those of its game. */
    public SearchPath files() {
        return files;
    }

    public @Nullable Pack pack() {
        return pack;
    }

    /** Whether there is just one map or asset to load. */
    public boolean isSingle() {
        return ownAsset.isPresent() || ownMaps.size() == 1;
    }

    /** The names of the files in the source itself. */
    public Stream<String> fileNames() {
        return (pack != null ? files.archives() : own)
                .stream().flatMap(archive -> archive.entries().stream()).map(Entry::name);
    }

    /** The folders and archive files that are searched, for a program that watches them. */
    public List<Path> places() {
        return files.archives().stream()
                .map(archive -> new File(archive.location()))
                .filter(File::exists)
                .map(File::toPath)
                .toList();
    }

    /** The work of putting the named maps in a pack, or with no name the whole source. */
    public PackWriter.Job packing(List<String> names, PackSettings settings) throws FormatException {
        if (pack != null) {
            throw new FormatException(location, "is a pack already; convert the files that it was made from");
        }
        List<Entry> allMaps = files.entries("maps", MapNames.ENDING);
        Map<String, Entry> maps = new TreeMap<>();
        for (String name : names) {
            Entry map = findMap(name, allMaps).orElseThrow(() -> noSuchMap(name, allMaps));
            maps.put(map.name(), map);
        }
        if (names.isEmpty()) {
            Stream.concat(ownMaps.stream(), strayMaps()).forEach(map -> maps.putIfAbsent(map.name(), map));
        }
        return new PackWriter.Job(
                location,
                files,
                new Provenance(path, own, files),
                List.copyOf(maps.values()),
                names.isEmpty(),
                ownAsset.orElse(null),
                faults,
                settings);
    }

    public Optional<Entry> findMap(String name, List<Entry> allMaps) {
        return MapNames.find(ownMaps, name).or(() -> MapNames.find(allMaps, name));
    }

    public FormatException noSuchMap(String name, List<Entry> allMaps) {
        List<String> near = MapNames.near(
                names(Stream.concat(ownMaps.stream(), allMaps.stream()).toList()), name);
        if (near.isEmpty()) {
            near = AssetPreview.near(files, name);
        }
        String help = !near.isEmpty()
                ? "did you mean " + MapNames.listed(near) + "?"
                : ownMaps.isEmpty() ? "it holds no map" : "it holds " + MapNames.listed(mapNames());
        return new FormatException(location, "no map, model or picture is named '" + name + "'; " + help);
    }

    /** Those that a game would not look for: at its top, or among its models. A batch finds those in other subfolders. */
    private Stream<Entry> strayMaps() {
        Set<String> seen = ownMaps.stream().map(Entry::location).collect(Collectors.toCollection(HashSet::new));
        return own.stream()
                .flatMap(archive -> {
                    boolean isFolder = new File(archive.location()).isDirectory();
                    return archive.entries().stream()
                            .filter(entry -> MapNames.isMap(entry.name()) && (!isFolder || isPartOfGame(entry.name())));
                })
                .filter(map -> files.find(map.name()).filter(map::equals).isPresent() && seen.add(map.location()));
    }

    private static boolean isPartOfGame(String name) {
        int slash = name.indexOf('/');
        return slash < 0 || GameNames.FOLDERS.contains(Ascii.toLowerCase(name.substring(0, slash)));
    }

    private static List<String> names(List<Entry> maps) {
        return maps.stream()
                .map(MapNames::shortName)
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }
}
