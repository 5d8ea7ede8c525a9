package org.quadkit.formats.entity;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.entity.EntityLexer.Kind;

/** Reads a map's entity text. */
public final class Entities {
    /** Key lookup is a linear search, and one entity may be queried for every face or light of its map. */
    private static final int MAX_KEYS = 1024;

    private final String file;
    private final Warnings warnings;
    private final EntityLexer tokens;

    private Entities(String file, byte[] text, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
        this.tokens = new EntityLexer(text);
    }

    /**
     * The entities in {@code text}, which is UTF-8, ISO-8859-1 or UTF-16 with a byte-order mark, and ends at its first
     * NUL. Whatever is malformed gets a warning, and the rest is kept.
     */
    public static List<Entity> read(String file, byte[] text, Warnings warnings) {
        if (EntityLexer.isWide(text)) {
            warnings.warn(file, "entities: the text is saved as UTF-16 or UTF-32, which the game does not read");
        }
        return new Entities(file, text, warnings).entities();
    }

    private List<Entity> entities() {
        var entities = ImmutableList.<Entity>builder();
        while (tokens.kind() != Kind.END) {
            if (tokens.kind() == Kind.OPEN) {
                entities.add(entity());
            } else {
                skipStrayText();
            }
        }
        return entities.build();
    }

    private void skipStrayText() {
        warn("text outside an entity is ignored");
        while (tokens.kind() != Kind.OPEN && tokens.kind() != Kind.END) {
            tokens.take();
        }
    }

    private Entity entity() {
        tokens.take();
        List<Entity.Pair> pairs = new ArrayList<>();
        while (tokens.kind() == Kind.TEXT) {
            String key = tokens.take();
            if (tokens.kind() == Kind.TEXT) {
                pairs.add(new Entity.Pair(key, tokens.take()));
            } else {
                warn("a key without a value is ignored");
            }
        }
        if (tokens.kind() == Kind.CLOSE) {
            tokens.take();
        } else {
            warn("an entity has no closing brace; it is taken to end here");
        }
        if (pairs.size() > MAX_KEYS) {
            warn("an entity has " + pairs.size() + " keys; those past " + MAX_KEYS + " are ignored");
        }
        return new Entity(pairs.subList(0, Math.min(MAX_KEYS, pairs.size())));
    }

    private void warn(String message) {
        warnings.warn(file, "entities, line " + tokens.line() + ": " + message);
    }
}
