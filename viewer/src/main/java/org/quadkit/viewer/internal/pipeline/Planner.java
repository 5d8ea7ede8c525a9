package org.quadkit.viewer.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.geometry.CullTree;
import org.quadkit.viewer.internal.geometry.Culler;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.PortalView;
import org.quadkit.viewer.internal.geometry.Shape;
import org.quadkit.viewer.internal.geometry.Shapes;
import org.quadkit.viewer.internal.geometry.View;

/** The serial start of a frame: decides which layers it has, and which shapes are in each. */
final class Planner {
    private final World world;
    private final Shapes shapes;
    private final Culler culler;
    private final int mostBatches;
    private final List<Layer> layers = new ArrayList<>();
    private int layerCount;

    Planner(World world, Shapes shapes, int mostBatches) {
        this.world = world;
        this.shapes = shapes;
        this.mostBatches = mostBatches;
        culler = new Culler(new CullTree(world.visibility(), shapes));
    }

    /** The eye's layer is the first; if it has a portal, that one's layer is the second. */
    void plan(View view, double seconds) {
        layerCount = 0;
        Layer main = cull(view, view.eye());
        PortalView portal = PortalView.find(world.portals(), main.list, view, seconds);
        if (portal != null) {
            main.portal = portal;
            addSkies(cull(portal.view(), portal.standpoint()));
        }
        addSkies(main);
    }

    int layerCount() {
        return layerCount;
    }

    Layer layer(int number) {
        return layers.get(number);
    }

    private Layer cull(View view, Vector3dc standpoint) {
        Layer layer = nextLayer();
        culler.cull(view, standpoint, layer.list);
        layer.start(view);
        return layer;
    }

    private void addSkies(Layer layer) {
        IntList skyShapes = layer.list.skyPlaces();
        for (int i = 0; i < skyShapes.size(); i++) {
            Shape shape = layer.list.get(skyShapes.get(i));
            int material = shape.surface().material();
            if (layer.skyOf(material) >= 0) {
                continue;
            }
            if (layer.backgroundSky < 0
                    && !requireNonNull(shape.material().sky()).hidesWhatIsBehind()) {
                layer.backgroundSky = layer.skies.size();
            }
            Layer sky = nextLayer();
            sky.list.clear();
            shapes.sky(material).forEach(part -> sky.list.add(part, false));
            sky.list.finish();
            sky.start(layer.view().fromOrigin());
            layer.skies.add(sky);
            layer.skyMaterials.add(material);
        }
    }

    private Layer nextLayer() {
        if (layerCount == layers.size()) {
            layers.add(new Layer(world.materials(), mostBatches));
        }
        return layers.get(layerCount++);
    }
}
