package org.quadkit.converters.internal.importer.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.Illumination.Lamp;
import org.quadkit.converters.internal.scene.Illumination.Panel;
import org.quadkit.converters.internal.scene.Illumination.Sun;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.entity.Entity;

/** A map's entities, and the lights found in it so far. Those whose numbers are unusable are left out. */
public final class LightList {
    private static final float LARGEST = 1e12f;

    public final World world;
    public final Entity worldspawn;
    public final Vector3f sky = new Vector3f();
    public final Vector3f ambient = new Vector3f();
    public final Vector3f least = new Vector3f();
    public float bounce = 1;
    public float gamma = 1;

    private final List<Entity> entities;
    private final Map<String, Entity> named = new HashMap<>();
    private final Map<Integer, Vector3fc> colorOfMaterial = new HashMap<>();
    private final Map<Texture, Vector3fc> colorOfTexture = new HashMap<>();
    private final List<Lamp> lamps = new ArrayList<>();
    private final List<Sun> suns = new ArrayList<>();
    private final List<Panel> panels = new ArrayList<>();

    public LightList(World world) {
        this.world = world;
        entities = MapEntities.in(world);
        worldspawn = EntityKeys.worldspawn(entities);
        entities.forEach(entity -> entity.get("targetname").ifPresent(name -> named.putIfAbsent(name, entity)));
    }

    public List<Entity> lightEntities() {
        return entities.stream()
                .filter(entity -> entity.className().startsWith("light"))
                .toList();
    }

    /** From a light to its target, if it has one in another place. */
    public Optional<Vector3f> aim(Entity light) {
        return light.get("target")
                .map(named::get)
                .map(target -> EntityKeys.origin(target).sub(EntityKeys.origin(light)))
                .filter(LightList::counts);
    }

    public void add(Lamp lamp) {
        if (counts(lamp.color())
                && lamp.position().length() < LARGEST
                && lamp.falloff().applyAsDouble(1) < LARGEST) {
            lamps.add(lamp);
        }
    }

    public void add(Sun sun) {
        if (counts(sun.color()) && counts(sun.towards())) {
            suns.add(sun);
        }
    }

    /** Adds an area light. An emissive sky becomes environment light, which has less variance than its many faces. */
    public void glow(int surface, Vector3fc color) {
        Surface glowing = world.surfaces().get(surface);
        if (world.materials().get(glowing.material()).sky() != null) {
            sky.max(color);
        } else if (counts(color) && glowing.mesh().area() > 0) {
            panels.add(new Panel(surface, color, 0));
        }
    }

    /** The mean colour of a surface's pictures, from 0 to 1; white if it has none. */
    public Vector3f colorOf(int surface) {
        return new Vector3f(
                colorOfMaterial.computeIfAbsent(world.surfaces().get(surface).material(), this::meanColor));
    }

    public Illumination illumination() {
        return new Illumination(
                List.copyOf(lamps),
                List.copyOf(suns),
                List.copyOf(panels),
                counts(sky) ? sky : new Vector3f(),
                counts(ambient) ? ambient : new Vector3f(),
                LightKeys.share(bounce),
                counts(least) ? least : new Vector3f(),
                gamma);
    }

    private Vector3fc meanColor(int material) {
        List<Texture> textures = world.materials().get(material).textures().toList();
        Vector3f sum = new Vector3f();
        textures.forEach(texture -> sum.add(colorOfTexture.computeIfAbsent(texture, LightList::meanOfTexels)));
        return textures.isEmpty() ? sum.set(1) : sum.div(textures.size());
    }

    private static Vector3fc meanOfTexels(Texture texture) {
        Vector3d sum = new Vector3d();
        for (int argb : texture.argb()) {
            sum.add(Srgb.red(argb), Srgb.green(argb), Srgb.blue(argb));
        }
        return new Vector3f().set(sum.div(255.0 * texture.argb().length));
    }

    private static boolean counts(Vector3fc vector) {
        return vector.length() > 0 && vector.length() < LARGEST;
    }
}
