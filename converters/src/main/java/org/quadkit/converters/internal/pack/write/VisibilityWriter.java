package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import org.quadkit.converters.internal.pack.container.ArrayOut;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.SceneFiles;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Visibility;

/** Writes the BSP tree and its PVS. */
final class VisibilityWriter {
    private VisibilityWriter() {}

    static JsonObject write(Visibility visibility, SceneFiles pack) {
        var nodes = new ArrayOut();
        visibility
                .nodes()
                .forEach(node -> nodes.plane(node.plane())
                        .ints(node.front(), node.back(), node.firstSurface(), node.surfaceCount()));
        var leaves = new ArrayOut();
        visibility.leaves().forEach(leaf -> leaves.ints(leaf.cluster()).counted(leaf.surfaces()));
        Pvs pvs = visibility.pvs();
        return Json.object()
                .put("nodes", nodes.store(pack))
                .put("leaves", leaves.store(pack))
                .put("clusters", pvs.clusterCount())
                .put("rowStarts", new ArrayOut().counted(pvs.rowStarts()).store(pack))
                .put("rows", pack.binary(pvs.rows()))
                .put("runLength", pvs.runLength())
                .build();
    }
}
