package bspline.shell;

import static bspline.oracle.Expect.assertMentions;
import static bspline.oracle.Expect.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bspline.api.RationalCurve;
import bspline.api.Spline;
import bspline.api.SplineException;
import bspline.api.TimeAxis;
import bspline.shell.call.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GeometryCommandsTest extends CommandLines {
    @BeforeEach
    void saveShapes() throws IOException {
        SPLINES.curveFiles().write(RationalCurve.circle(0, 0, 2), folder.resolve("circle.json"));
        write("square.csv", "x,y|0,0|4,0|4,4|0,4|");
        write("line.csv", "x,y|-3,0|3,0|");
        run("trace square.csv --tolerance 0.01 --close --out square.json");
        run("trace line.csv --tolerance 0.01 --out line.json");
    }

    @Test
    void aRationalCurveIsSavedWholeAndTakenLikeAnyOther() {
        assertEquals(RationalCurve.circle(0, 0, 2), SPLINES.curveFiles().read(folder.resolve("circle.json")));
        assertMentions(
                run("describe circle.json --json"), "\"kind\":\"rational\"", "\"bounds\":[[-2.0,2.0],[-2.0,2.0]]");
        assertMentions(run("describe circle.json --bezier"), "0,1,x,2,2,0|", "0,1,weight,1,0.7071067811865476,1|");
        assertEquals(
                "time,x,y,tangent x,tangent y,normal x,normal y|1,0,2,-1,0,0,-1|",
                run("evaluate circle.json --at 1 --frames"));
        assertMentions(run("evaluate circle.json --at 0 --curvature"), "curvature|0,2,0,0.");
        assertMentions(run("derive circle.json"), "rational curve of degree 4");
        assertEquals("time,x,y|0,2,0|1,0,2|2,-2,0|3,0,-2|4,2,0|", run("evaluate circle.json --tolerance 1.5"));
        assertRefused(SplineException.class, () -> run("derive circle.json --order -1"), "rational", "antiderivative");
        assertRefused(SplineException.class, () -> run("integrate circle.json"), "rational", "integral");
    }

    @Test
    void weightsOnAnotherKindAreNotDroppedInSilence() throws IOException {
        write("plain.json", Files.readString(folder.resolve("circle.json")).replace("\"rational\"", "\"curve\""));
        assertRefused(SplineException.class, () -> run("describe plain.json"), "no weights", "rational");
    }

    @Test
    void onlyTheChosenCurveOfASetIsTransformed() throws IOException {
        write("two.csv", "id,t,y|a,0,0|a,1,1|b,0,0|b,1,2|");
        run("interpolate two.csv --by id --degree 1 --out two.json");
        run("transform two.json --only id=b --control 1 --to 7 --out two.json");
        assertEquals("id,time,y|a,1,1|b,1,7|", run("evaluate two.json --at 1"));
        assertRefused(SplineException.class, () -> run("fit two.json"), "is a curve file, not data");
        assertRefused(SplineException.class, () -> run("transform two.json --only id=c --reverse"), "c");
        assertRefused(
                UsageException.class, () -> run("transform circle.json --only id=b --reverse"), "--only", "drop it");
    }

    @Test
    void theNameOfTheTimeOutlastsSavingAndDeriving() throws IOException {
        write("dose.csv", "concentration,effect|0,0|1,1|2,4|3,9|");
        run("interpolate dose.csv --out dose.json");
        run("derive dose.json --out slope.json");
        Spline read = SPLINES.curveFiles().read(folder.resolve("slope.json"));
        assertEquals("concentration", read.axis().name());
        assertEquals(TimeAxis.PLAIN, read.axis());
    }

    @Test
    void traceReportsSegmentsAndCornersOfEachOutline() throws IOException {
        assertMentions(run("trace square.csv --tolerance 0.01 --close --json"), "\"segments\":4,\"corners\":4");
        write("two.csv", "id,x,y|a,0,0|a,9,0|a,9,9|b,0,0|b,5,5|");
        assertMentions(
                run("trace two.csv --by id --tolerance 0.1 --json --plot two.svg"),
                "\"segments\":2,\"corners\":1",
                "\"segments\":1,\"corners\":0");
        assertMentions(Files.readString(folder.resolve("two.svg")), "<svg");
        assertRefused(UsageException.class, () -> run("trace two.csv --tolerance 1 --time x"), "unknown option --time");
        assertRefused(UsageException.class, () -> run("trace two.csv --tolerance 1 --corner 0"), "--corner");
    }

    @Test
    void transformAndJoinMakeCurves() {
        run("transform line.json --control 3 --to 3,1 --matrix 0,-1,1,0 --translate 3,3 --out up.json");
        assertEquals("time,x,y|0,3,0|1,2,6|", run("evaluate up.json --count 2"));
        run("join line.json up.json --out both.json");
        assertEquals("time,x,y|2,2,6|", run("evaluate both.json --at 2"));
        assertRefused(SplineException.class, () -> run("join up.json line.json"), "do not meet", "--tolerance");
        assertRefused(UsageException.class, () -> run("transform line.json --matrix 1,2,3"), "rows of 2");
    }

    @Test
    void intersectListsPointsAndBothEndsOfAnOverlap() {
        assertEquals(
                "time,other time,x,y|0,0,2,0|",
                run("intersect circle.json circle.json").substring(0, 28));
        assertMentions(err.toString(UTF_8), "overlap", "--intervals");
        assertEquals(
                "time,other time,x,y,end,other end|0,0,2,0,4,4|", run("intersect circle.json circle.json --intervals"));
        assertEquals("time,other time,x,y|", run("intersect circle.json"));
    }

    @Test
    void aSetGivenTwiceMeetsInEachPairOnce() throws IOException {
        write("cross.csv", "id,x,y|a,0,0|a,6,6|b,0,6|b,6,0|c,9,9|c,9,12|");
        run("trace cross.csv --by id --tolerance 0.1 --out cross.json");
        assertEquals("id,other id,time,other time,x,y|a,b,0.5,0.5,3,3|", run("intersect cross.json cross.json"));
    }

    @Test
    void anOffsetThatFallsApartIsASet() throws IOException {
        run("offset square.json --distance 1 --tolerance 0.001 --out inner.json");
        assertMentions(run("describe inner.json --json"), "[[1.0,3.0],[1.0,3.0]]", "\"periodic\":true");
        write("waist.csv", "x,y|0,0|4,0|5,1.5|6,0|10,0|10,4|6,4|5,2.5|4,4|0,4|");
        run("trace waist.csv --tolerance 0.001 --close --out waist.json");
        run("offset waist.json --distance 1 --tolerance 0.001 --out parts.json");
        assertMentions(run("length parts.json"), "part,length|1,", "|2,");
        assertRefused(
                SplineException.class,
                () -> run("offset square.json --distance 3 --tolerance 0.001"),
                "nothing is left");
    }

    @Test
    void retimeGivesAnOrdinaryCurveAndItsStops() {
        assertMentions(
                run("retime square.json --max-velocity 2,none --max-acceleration 1 --out timed.json --json"),
                "\"duration\":16.0",
                "\"stops\":3");
        assertEquals("time,x,y|0,0,0|", run("evaluate timed.json --at 0 --derivative 1"));
        assertMentions(run("describe square.json"), "16, counterclockwise");
        assertRefused(UsageException.class, () -> run("retime square.json"), "give a limit");
        assertRefused(UsageException.class, () -> run("retime square.json --max-jerk 0"), "--max-jerk", "positive");
    }

    @Test
    void standardErrorsFollowAPartAcrossTheSeam() throws IOException {
        write("wave.csv", "t,y|0,0.1|1,0.9|2,1.2|3,0.2|4,-0.8|5,-1.1|6,-0.2|7,0.1|");
        run("fit wave.csv --period 8 --controls 5 --standard-errors --out wave.json");
        run("refine wave.json --from 6 --to 2 --out seam.json");
        String[] before = run("evaluate wave.json --at 1 --standard-errors").split("[,|]", -1);
        String[] after = run("evaluate seam.json --at 9 --standard-errors").split("[,|]", -1);
        assertEquals(Double.parseDouble(before[5]), Double.parseDouble(after[5]), 1e-14);
    }

    @Test
    void aPartAcrossPinnedEndsLosesOnlyItsStandardErrors() throws IOException {
        write("loop.csv", "t,x,y|0,1,0|1,0.7,0.8|2,0,1|3,-0.7,0.7|4,-1,0.1|5,-0.7,-0.7|6,0,-1|7,0.7,-0.7|8,1,0|");
        run("fit loop.csv --controls 5 --pin-ends --standard-errors --out loop.json");
        run("refine loop.json --from 6 --to 2 --out seam.json");

        assertMentions(err.toString(UTF_8), "has no standard errors");
        assertEquals(
                Double.parseDouble(run("evaluate loop.json --at 1").split("[,|]", -1)[4]),
                Double.parseDouble(run("evaluate seam.json --at 9").split("[,|]", -1)[4]),
                1e-14);
    }
}
