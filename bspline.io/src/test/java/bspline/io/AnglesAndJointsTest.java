package bspline.io;

import static bspline.oracle.Expect.assertClose;
import static bspline.oracle.Expect.assertMentions;
import static bspline.oracle.Expect.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.api.EulerOrder;
import bspline.api.Motion;
import bspline.api.Samples;
import bspline.api.SplineException;
import bspline.api.io.FileException;
import bspline.api.io.ReadOptions;
import bspline.api.set.SeriesSet;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnglesAndJointsTest extends Reading {
    private static final ReadOptions ROTATION = DEFAULTS.kind(Motion.Kind.ROTATION);
    private static final ReadOptions POSE = DEFAULTS.kind(Motion.Kind.POSE);
    private static final EulerOrder ZYX = EulerOrder.of("ZYX");
    private static final double HALF = Math.sqrt(0.5);

    /** A quarter turn about z, and then one about the new y. */
    private static final double[] TURNED = {-0.5, 0.5, 0.5, 0.5};

    private static final String SKELETON = "HIERARCHY~ROOT Hips {~OFFSET 9 9 9~"
            + "CHANNELS 7 Zrotation Yrotation Xrotation Yposition Xposition Zposition Xscale~"
            + "JOINT Left Knee~{~OFFSET 0 -4 1~CHANNELS 2 yrotation ZROTATION~End Site~{~OFFSET 7 7 7~}~}~"
            + "JOINT Tip~{~OFFSET 1 2 3~CHANNELS 0~}~JOINT Tip~{~OFFSET 1 2 3~CHANNELS 1 Yposition~}~}~"
            + "MOTION~Frames: 2~Frame Time: .5~0 0 0 0 0 0 1 0 0 0~90 9e+001 0 2 1 3 1 90 90 8~";

    private static double[] last(Samples samples) {
        return IntStream.range(0, samples.dimension())
                .mapToDouble(c -> samples.value(c, samples.size() - 1))
                .toArray();
    }

    private SeriesSet<Samples> readSet(String text, ReadOptions options) {
        return reader.readSet(
                new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8)), "a.bvh", options.notes(notes::add));
    }

    @Test
    void anglesAreFoundByTheirNamesOrElseTakenInOrder() {
        for (String header : List.of("roll,pitch,yaw", "rx,ry,rz", "Hip.Xrotation,Hip.Yrotation,Hip.Zrotation")) {
            assertClose(TURNED, last(read("t," + header + "~0,0,0,0~1,0,90,90", ROTATION.euler(ZYX))), 1e-15);
        }
        assertClose(TURNED, last(read("t,a,b,c~0,0,0,0~1,90,90,0", ROTATION.euler(ZYX))), 1e-15);
        assertMentions(noted(), "read \"a\" \"b\" \"c\" as the angles about Z Y X");
        assertClose(
                TURNED,
                last(read("t,rx,ry,rz~0,0,0,0~1,90,90,0", ROTATION.euler(ZYX).columns("rx", "ry", "rz"))),
                1e-15);
        assertMentions(noted(), "as the angles about Z Y X");
    }

    @Test
    void aPoseKeepsItsPositionAndWeights() {
        Samples poses = read(
                "t,yaw,pitch,roll,w,x,y,z,speed~0,0,0,0,1,0,0,0,1~1,90,90,0,5,1,2,3,1",
                POSE.euler(ZYX).weights("w"));
        assertClose(new double[] {1, 2, 3, -0.5, 0.5, 0.5, 0.5}, last(poses), 1e-15);
        assertEquals(5, poses.weight(1));
        assertClose(last(poses), last(read("0 0 0 0 0 0 0~1 1 2 3 90 90 0", POSE.euler(ZYX))), 1e-15);
    }

    @Test
    void aHeaderMaySayRadians() {
        Samples samples = read("t,yaw (rad),pitch_rad,roll~0,0,0,0~1,1,0,0", ROTATION.euler(ZYX));
        assertClose(new double[] {0, 0, Math.sin(0.5), Math.cos(0.5)}, last(samples), 1e-15);
        assertMentions(noted(), "in radians");
    }

    @Test
    void anglesThatCannotBeToldAreRefused() {
        assertRefused(
                FileException.class, () -> read("t,a,b,c,d~0,1,2,3,4.5", ROTATION.euler(ZYX)), "Z Y X", "columns");
        assertRefused(FileException.class, () -> read("t,a,b,c~0,1,2,3", DEFAULTS.euler(ZYX)), "kind(");
        assertRefused(FileException.class, () -> read("t,a,b,c~0,1,2,3", ROTATION), "euler");
        assertRefused(
                FileException.class,
                () -> read(table("t,a,b,c", 20, i -> i + ",1,2," + (i == 9 ? -9999 : i)), ROTATION.euler(ZYX)),
                "seems to mark a missing value");
    }

    @Test
    void eachJointHasItsOwnOrderAndKeepsItsPlace() {
        SeriesSet<Samples> set = readSet(SKELETON, POSE);
        assertEquals(List.of("joint"), set.keyNames());
        assertEquals("0 0.5", times(set.get("Hips")));
        assertClose(new double[] {1, 2, 3, -0.5, 0.5, 0.5, 0.5}, last(set.get("Hips")), 1e-15);
        assertClose(new double[] {0, -4, 1, 0.5, 0.5, 0.5, 0.5}, last(set.get("Left Knee")), 1e-15);
        assertClose(new double[] {1, 2, 3, 0, 0, 0, 1}, last(set.get("Tip")), 0);
        assertClose(new double[] {1, 8, 3, 0, 0, 0, 1}, last(set.get("Tip#2")), 0);
        assertMentions(noted(), "Xscale", "several joints named \"Tip\"");
    }

    @Test
    void oneJointIsOneSeries() {
        assertClose(TURNED, last(read(SKELETON, ROTATION.where("joint", "Hips"))), 1e-15);
        assertEquals(
                2,
                readSet(SKELETON, ROTATION.where("joint", "Hips").where("joint", "Tip"))
                        .size());
        assertClose(
                new double[] {HALF, 0, 0, HALF},
                last(read(SKELETON, ROTATION.euler(ZYX).columns("4", "4", "2"))),
                1e-15);
        assertRefused(FileException.class, () -> read(SKELETON, ROTATION), "for each joint", "readSet");
        assertRefused(FileException.class, () -> read(SKELETON, ROTATION.where("joint", "Toe")), "\"Left Knee\"");
        assertRefused(FileException.class, () -> readSet(SKELETON, ROTATION.euler(ZYX)), "own order");
    }

    @Test
    void aBadAngleCostsOnlyItsJoint() {
        String holed = SKELETON.replace("90 90 8", "nan 90 8");
        assertRefused(
                SplineException.class,
                () -> readSet(holed, ROTATION),
                "Left Knee",
                "line 29",
                "a rotation channel is nan");
        assertRefused(
                SplineException.class,
                () -> readSet(SKELETON.replace("90 90 8", "9O 90 8"), ROTATION),
                "Left Knee",
                "\"9O\" in a rotation channel");
        assertEquals(1, readSet(holed, ROTATION.skipMissing()).get("Left Knee").size());
        assertEquals(
                3,
                readSet(SKELETON.replace("90 90 8", "9O 90 8"), ROTATION.keepGoing())
                        .size());
    }
}
