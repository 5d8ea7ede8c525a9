package org.quadkit.converters.internal.tool.info;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.formats.model.AnimationConfig;

/** The part of a {@link Summary} that depends on the kind of file. Counts are the file's own. */
public sealed interface Contents {
    /** Adds the values under their names in reports, which are a contract. */
    void addTo(Fields fields);

    /** A file of which only the format is told: a sound or a .lit. */
    record None() implements Contents {
        @Override
        public void addTo(Fields fields) {}
    }

    /**
     * A compiled map. What its format lacks is null.
     *
     * @param bspx the names of its BSPX lumps
     * @param classes the number of entities of each classname
     */
    record Bsp(
            @Nullable String title,
            int faces,
            int textures,
            @Nullable Integer texinfos,
            int vertices,
            int leaves,
            @Nullable List<String> bspx,
            @Nullable Integer lightmaps,
            int entities,
            int models,
            boolean light,
            boolean vis,
            Map<String, Long> classes,
            List<String> textureNames)
            implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("title", title)
                    .put("faces", faces)
                    .put("textures", textures)
                    .put("texinfos", texinfos)
                    .put("vertices", vertices)
                    .put("leaves", leaves)
                    .put("bspx", bspx)
                    .put("lightmaps", lightmaps)
                    .put("entities", entities)
                    .put("models", models)
                    .put("light", light)
                    .put("vis", vis)
                    .put("classes", classes)
                    .put("textureNames", textureNames);
        }
    }

    /** A Quake MDL. The size is that of its skin. */
    record QuakeModel(
            int frames,
            int vertices,
            int triangles,
            int skins,
            int width,
            int height,
            int poses,
            int flags,
            int trailingBytes)
            implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("frames", frames)
                    .put("vertices", vertices)
                    .put("triangles", triangles)
                    .put("skins", skins)
                    .put("width", width)
                    .put("height", height)
                    .put("poses", poses)
                    .put("flags", flags)
                    .put("trailingBytes", trailingBytes);
        }
    }

    /** An MD2. The size is that of its skin. */
    record Quake2Model(
            int frames, int vertices, int triangles, int skins, int width, int height, List<String> skinNames)
            implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("frames", frames)
                    .put("vertices", vertices)
                    .put("triangles", triangles)
                    .put("skins", skins)
                    .put("width", width)
                    .put("height", height)
                    .put("skinNames", skinNames);
        }
    }

    /** An MD3. */
    record Quake3Model(
            int frames, int vertices, int triangles, int skins, int surfaces, List<String> skinNames, List<String> tags)
            implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("frames", frames)
                    .put("vertices", vertices)
                    .put("triangles", triangles)
                    .put("skins", skins)
                    .put("surfaces", surfaces)
                    .put("skinNames", skinNames)
                    .put("tags", tags);
        }
    }

    /** A Quake or Half-Life sprite. The size is that of its first frame. */
    record Sprite(int frames, int width, int height, String orientation, String blend) implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("frames", frames)
                    .put("width", width)
                    .put("height", height)
                    .put("orientation", orientation)
                    .put("blend", blend);
        }
    }

    /** An SP2, which names a picture for each frame. */
    record Quake2Sprite(int frames, List<String> pictures) implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("frames", frames).put("pictures", pictures);
        }
    }

    /** A picture, with the mark of a Quadricolor PNG if it is one. */
    record Picture(
            int width,
            int height,
            boolean indexed,
            boolean alpha,
            @Nullable String quadricolor) implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("width", width)
                    .put("height", height)
                    .put("indexed", indexed)
                    .put("alpha", alpha)
                    .put("quadricolor", quadricolor);
        }
    }

    /** A Quake III shader script. */
    record Shaders(List<String> names) implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("shaders", names.size()).put("shaderNames", names);
        }
    }

    /** A Quake III skin file. */
    record Skin(Map<String, String> surfaceShaders) implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("surfaces", surfaceShaders.size()).put("surfaceShaders", surfaceShaders);
        }
    }

    /** A Quake III player's animation.cfg. */
    record Animations(AnimationConfig config) implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("settings", config.settings())
                    .put(
                            "animations",
                            Maps.transformValues(
                                    config.animations(), run -> run.firstFrame() + "+" + run.frameCount()));
        }
    }

    /** The files in an archive, with their number for each extension. */
    record FileList(int entries, long unpackedBytes, Map<String, Long> extensions, List<String> maps)
            implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("entries", entries)
                    .put("unpackedBytes", unpackedBytes)
                    .put("extensions", extensions)
                    .put("maps", maps);
        }
    }

    /**
     * A folder, with its archives opened and hidden files left out.
     *
     * @param sources the games, downloads and loose files in it, if it is a collection and not one game
     */
    record Folder(
            FileList files, List<String> archives, @Nullable List<String> sources) implements Contents {
        @Override
        public void addTo(Fields fields) {
            files.addTo(fields);
            fields.put("archives", archives).put("sources", sources);
        }
    }

    /**
     * A whole pack.
     *
     * @param sources the SHA-256 of each file that it was made from
     */
    record WholePack(
            int version,
            String madeBy,
            List<String> maps,
            List<String> assets,
            List<String> texts,
            Manifest.Options options,
            Map<String, String> sources,
            List<Manifest.LeftOut> leftOut,
            List<String> failures,
            List<String> warnings)
            implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("version", version)
                    .put("madeBy", madeBy)
                    .put("maps", maps)
                    .put("assets", assets)
                    .put("texts", texts)
                    .put("look", options.variant())
                    .put("palette", options.palette())
                    .put("quantizer", options.quantizer())
                    .put("patchError", options.patchError())
                    .put("sources", sources)
                    .put(
                            "leftOut",
                            leftOut.stream()
                                    .map(file -> file.name() + " (" + file.reason() + ")")
                                    .toList())
                    .put("failures", failures)
                    .put("warnings", warnings);
        }
    }

    /** A map in a pack. */
    record PackedMap(
            @Nullable String title,
            int surfaces,
            int materials,
            int leaves,
            int entities,
            int modelInstances,
            List<String> textureNames)
            implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("kind", "map")
                    .put("title", title)
                    .put("surfaces", surfaces)
                    .put("materials", materials)
                    .put("leaves", leaves)
                    .put("entities", entities)
                    .put("props", modelInstances)
                    .put("textureNames", textureNames);
        }
    }

    /** A model, sprite or player in a pack. */
    record PackedModel(String kind, int triangles, List<String> skinNames, List<String> animationNames)
            implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("kind", kind)
                    .put("triangles", triangles)
                    .put("skins", skinNames.size())
                    .put("skinNames", skinNames)
                    .put("animationNames", animationNames);
        }
    }

    /** A picture in a pack. */
    record PackedImage(String kind, int width, int height, boolean indexed) implements Contents {
        @Override
        public void addTo(Fields fields) {
            fields.put("kind", kind).put("width", width).put("height", height).put("indexed", indexed);
        }
    }
}
