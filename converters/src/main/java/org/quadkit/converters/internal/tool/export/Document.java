package org.quadkit.converters.internal.tool.export;

import java.util.List;
import java.util.Optional;
import org.joml.Matrix4f;
import org.quadkit.converters.internal.scene.Model;

/**
 * What a file is to hold, whatever its format.
 *
 * @param camera where a visitor starts, looking along its -z
 * @param skins the names of each primitive's materials, if they have several
 * @param animations these move the first node through its primitives' poses
 */
record Document(
        String name,
        List<Node> nodes,
        Optional<Matrix4f> camera,
        List<String> skins,
        List<Model.Animation> animations) {}
