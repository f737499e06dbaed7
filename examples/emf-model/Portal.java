import static org.telaio.dsl.api.Structures.expression;
import static org.telaio.mechanics.Quantity.M;
import static org.telaio.model.TelaioFactory.eINSTANCE;

import java.nio.file.Path;
import java.util.List;
import org.telaio.dsl.api.Structures;
import org.telaio.mechanics.LinearStatics;
import org.telaio.model.Node;
import org.telaio.model.Section;
import org.telaio.model.SupportKind;

/** Builds a portal's columns and beam with the EMF factory, checks it, solves it and saves it. */
public class Portal {
  public static void main(String[] arguments) throws java.io.IOException {
    var model = Structures.parse("section S EI = 5000 node A (0, 0) support A pin");
    var last = (Node) model.getStatements().get(1);
    for (String[] corner : new String[][] {{"B", "0", "4"}, {"C", "6", "4"}, {"D", "6", "0"}}) {
      var node = eINSTANCE.createNode();
      node.setName(corner[0]);
      node.setPosition(eINSTANCE.createPoint());
      node.getPosition().setX(expression(corner[1]));
      node.getPosition().setY(expression(corner[2]));
      var beam = eINSTANCE.createMember();
      beam.setName(last.getName() + node.getName());
      beam.setStart(last);
      beam.setEnd(node);
      beam.setSection((Section) model.getStatements().get(0));
      model.getStatements().addAll(List.of(node, beam));
      last = node;
    }
    var foot = eINSTANCE.createSupport();
    foot.setNode(last);
    foot.setKind(SupportKind.PIN);
    var wind = eINSTANCE.createForce();
    wind.setNode((Node) model.getStatements().get(3));
    wind.getAttributes().add(eINSTANCE.createAttribute());
    wind.getAttributes().get(0).setKey("fx");
    wind.getAttributes().get(0).setValue(expression("10"));
    model.getStatements().addAll(List.of(foot, wind));
    Structures.validate(model).forEach(each -> System.err.println(each.diagnostic().message()));
    var frame = Structures.compile(model);
    var response = new LinearStatics(frame).solve(frame.cases().get(0).parts().get(0).loads());
    System.out.println(response.law(frame.members().get(1), M).max().value().doubleValue());
    Structures.save(model, Path.of(arguments[0]));
  }
}
