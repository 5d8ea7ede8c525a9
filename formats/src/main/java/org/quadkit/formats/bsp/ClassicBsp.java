package org.quadkit.formats.bsp;

import java.util.List;
import org.quadkit.formats.entity.Entity;

/** What the maps of Quake, Quake II and Half-Life have in common: lightmapped polygons in a BSP tree, and entities. */
public interface ClassicBsp {
    /** The entities; the first is the worldspawn. */
    List<Entity> entities();

    /** The polygons of all models. */
    Geometry geometry();

    /** The nodes of the rendering BSP trees of all models. */
    List<Node> nodes();

    /** The leaves of those trees. */
    List<? extends BspLeaf> leaves();

    /** Face indices (Quake's marksurfaces), of which each leaf has a range. */
    IntArray leafFaces();

    /** The world, then the models of brush entities; never empty. */
    List<? extends BspModel> models();

    /** For each face, the layout of its lightmap. */
    List<LightLayout> lightLayouts();
}
