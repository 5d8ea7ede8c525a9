package org.quadkit.converters.internal.pack.v1;

import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.formats.FormatException;

/** Reads which of a map's surfaces emit light. */
final class EmissionReader {
    private EmissionReader() {}

    static Emission read(Node node, int surfaces) throws FormatException {
        return new Emission(
                node.word("game", Words.GAMES),
                node.list(
                        "faces",
                        face -> new Emission.Face(
                                face.whole("surface", 0, surfaces - 1),
                                face.whole("value", Integer.MIN_VALUE, Integer.MAX_VALUE))),
                node.list(
                        "shaders",
                        script -> new Emission.Script(
                                script.text("name"),
                                script.list("surfaceParms", Node::text),
                                script.list("directives", words -> words.list(Node::text)))));
    }
}
