package org.quadkit.viewer.internal.geometry;

import org.quadkit.converters.internal.scene.World;

/** A world made ready for culling. Pipelines that draw in turn can share it, whatever their colours and fog. */
public record WorldGeometry(World world, Shapes shapes, CullTree tree, PlacedInstances asLoaded) {
    public static WorldGeometry of(World world) {
        var shapes = new Shapes(world);
        var tree = new CullTree(world.visibility(), shapes);
        return new WorldGeometry(world, shapes, tree, PlacedInstances.initial(tree));
    }
}
