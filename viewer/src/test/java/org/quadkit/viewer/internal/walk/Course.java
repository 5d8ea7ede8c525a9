package org.quadkit.viewer.internal.walk;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.Collider;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriangleCollider;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;

/** Builds solids to walk against, on a floor at height 0 that reaches 2000 units each way. */
public final class Course {
    /** The eye's height above the feet. */
    public static final float EYE = 50;

    private static final PlayerBox PLAYER = new PlayerBox(15, EYE, 6);

    private final List<Collider> collision = new ArrayList<>();
    private final List<Collider> pits = new ArrayList<>();
    private final List<TriggerZone> zones = new ArrayList<>();

    public Course() {
        block(-2000, 2000, -16, 0);
    }

    /** Adds a block across the whole floor, less what lies in front of the cuts. */
    Course block(float minX, float maxX, float minZ, float maxZ, Plane... cuts) {
        collision.add(brush(minX, maxX, minZ, maxZ, cuts));
        return this;
    }

    Course pit(float minX, float maxX, float minZ, float maxZ) {
        pits.add(brush(minX, maxX, minZ, maxZ));
        return this;
    }

    /** Adds a zone across the whole floor; the heights are those of the feet. */
    public Course zone(float minX, float maxX, float minZ, float maxZ, TriggerEffect influence) {
        zones.add(
                new TriggerZone(Brush.filling(new Bounds(minX, -2000, minZ + EYE, maxX, 2000, maxZ + EYE)), influence));
        return this;
    }

    /** Floods the floor. */
    Course water(float depth) {
        zones.add(TriggerZone.liquid(
                        Brush.filling(new Bounds(-2000, -2000, 0, 2000, 2000, depth))
                                .planes(),
                        new Vector3f())
                .orElseThrow());
        return this;
    }

    /** Adds a strip of two triangles across the whole floor. */
    Course strip(float fromX, float fromZ, float toX, float toZ) {
        var corner = new Vector3f(fromX, -2000, fromZ);
        var opposite = new Vector3f(toX, 2000, toZ);
        collision.add(new TriangleCollider(corner, new Vector3f(fromX, 2000, fromZ), opposite, PLAYER));
        collision.add(new TriangleCollider(corner, new Vector3f(toX, -2000, toZ), opposite, PLAYER));
        return this;
    }

    /** A cut that rises towards +x from the floor at {@code x}; beyond 90 degrees it overhangs. */
    static Plane slope(float x, double degrees) {
        float sin = (float) Math.sin(Math.toRadians(degrees));
        return new Plane(-sin, 0, (float) Math.cos(Math.toRadians(degrees)), -sin * x);
    }

    public CollisionWorld collision() {
        return new ColliderSet(collision, List.of(), pits, zones, -16);
    }

    public World world(SpawnPoint... spawns) {
        return World.builder("course", new Visibility(List.of(), List.of(), Pvs.allVisible(1)))
                .collision(collision())
                .spawns(List.of(spawns))
                .build();
    }

    /** A walker with its feet at this height above the origin. */
    Walker walker(double feet) {
        return new Walker(collision(), new Vector3d(0, 0, feet + EYE));
    }

    private static Brush brush(float minX, float maxX, float minZ, float maxZ, Plane... cuts) {
        var sides = new ArrayList<>(List.of(cuts));
        sides.addAll(List.of(new Plane(1, 0, 0, maxX), new Plane(0, 1, 0, 2000), new Plane(0, 0, 1, maxZ)));
        sides.addAll(List.of(new Plane(-1, 0, 0, -minX), new Plane(0, -1, 0, 2000), new Plane(0, 0, -1, -minZ)));
        return Brush.of(sides, new Vector3f(), PLAYER).orElseThrow();
    }
}
