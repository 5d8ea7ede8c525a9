package org.quadkit.converters.internal.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.importer.common.MapEntities;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.Illumination.Cone;
import org.quadkit.converters.internal.scene.Illumination.Lamp;
import org.quadkit.converters.internal.scene.Illumination.Sun;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.entity.Entities;

class MapLightsTest {
    @ParameterizedTest
    @CsvSource({
        "quake, wait=1, 100, 100",
        "quake, light=200;wait=0.5, 100, 75",
        "quake, light=200, 250, 0",
        "quake, light=-200, 100, -50",
        "quake, light=200;_falloff=400, 100, 75",
        "quake, light=200;delay=1, 256, 50",
        "quake, light=200;delay=2;wait=2, 128, 25",
        "quake, light=200;delay=3, 9000, 100",
        "quake, light=200;delay=5, 128, 25",
        "quake, _color=51 255 0, 100, 20",
        "quake, _color=0.2 1 0, 100, 20",
        "quake2, light=200, 100, 100",
        "quake3, light=100, 100, 150",
        "quake3, light=100;_color=0.25 0.5 0, 100, 75",
        "quake3, light=1, 4, 58.59",
        "quake3, light=160;spawnflags=1, 100, 100",
        "halfLife, _light=255 255 255 200, 250, 25.6",
        "halfLife, _light=255 255 255 20000;_fade=2, 100000, 80"
    })
    void aLampFadesAsItsCompilerHasIt(String game, String keys, double distance, double red) throws IOException {
        Lamp lamp =
                MapLights.of(world(game, "", "classname=light;" + keys)).lamps().get(0);

        assertThat(lamp.color().x() * lamp.falloff().applyAsDouble(distance)).isCloseTo(red, within(0.05));
    }

    @Test
    void aSpotAimsAtItsTargetAndKeepsItsStyle() throws IOException {
        World world = world("quake", "", "classname=light;target=t;angle=120;style=5", "targetname=t;origin=0 0 -64");
        Lamp lamp = MapLights.of(world).lamps().get(0);

        assertThat(lamp.cone()).isEqualTo(new Cone(new Vector3f(0, 0, -1), 0.5f, 0.5f));
        assertThat(lamp.style()).isEqualTo(5);
    }

    @Test
    void theSunLiesOppositeItsMangle() throws IOException {
        Sun sun = MapLights.of(world("quake", "_sunlight=120;_sun_mangle=90 -30 0"))
                .suns()
                .get(0);

        assertThat(sun.towards().distance(0, -0.866f, 0.5f)).isLessThan(0.001f);
        assertThat(sun.color()).isEqualTo(new Vector3f(60));
    }

    @Test
    void halfLifesSkyGivesAnEighthOfItsSunAndAllIsCurved() throws IOException {
        Illumination lights = MapLights.of(world("halfLife", "", "classname=light_environment;_light=80;pitch=-90"));

        assertThat(lights.suns().get(0).color()).isEqualTo(new Vector3f(160));
        assertThat(lights.sky()).isEqualTo(new Vector3f(20));
        assertThat(lights.gamma()).isEqualTo(0.55f);
    }

    @Test
    void minlightIsAFloorAndAmbientIsAdded() throws IOException {
        Illumination lights = MapLights.of(world("quake3", "_minlight=64;_ambient=5"));

        assertThat(lights.least()).isEqualTo(new Vector3f(128));
        assertThat(lights.ambient()).isEqualTo(new Vector3f(10));
    }

    @Test
    void tellsOfAMapWithoutLights() throws IOException {
        List<String> told = new ArrayList<>();
        for (World world :
                List.of(world("quake", ""), world("quake3", "_ambient=5"), world("quake", "", "classname=light"))) {
            MapLights.warnOfLack(world, (file, message) -> told.add(message));
        }

        assertThat(told).hasSize(2);
        assertThat(told.get(0)).contains("no lights at all");
        assertThat(told.get(1)).contains("no light entities", "_keeplights");
    }

    /** Each entity is written {@code key=value;key=value}. */
    private static World world(String game, String... entities) throws IOException {
        var text = new StringBuilder();
        for (String entity : entities) {
            text.append('{')
                    .append(entity.replaceAll("([^=;]+)=([^;]+);?", "\"$1\" \"$2\"\n"))
                    .append("}\n");
        }
        try (GameSource source = GameSource.open(RealData.root().resolve("testdata/version1.qpk"), Warnings.IGNORE)) {
            return SceneAccess.world(source.load("floor", SceneOptions.defaults())).toBuilder()
                    .entities(MapEntities.of(
                            Entities.read("test", text.toString().getBytes(ISO_8859_1), Warnings.IGNORE)))
                    .emission(Emission.of(game))
                    .build();
        }
    }
}
