package org.slotlease.dsl.validation;

import java.io.IOException;
import org.eclipse.xtext.validation.Check;
import org.slotlease.dsl.resolve.SourcePlace;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.scoping.Inheritance;
import org.slotlease.dsl.tdma.Import;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.study.check.Code;
import org.slotlease.study.text.FileErrors;

/** What a file builds on: its imports and its scenarios' parents. */
public class ImportValidator extends TopicValidator {
    @Check
    public void checkImport(Import statement) {
        SourcePlace path = SourcePlace.of(statement, TdmaPackage.Literals.IMPORT__PATH);
        try {
            Imports.load(statement);
        } catch (IOException failure) {
            report(Code.IMPORT, path, "cannot import " + statement.getPath() + ": " + FileErrors.cause(failure));
            return;
        }
        if (Imports.target(statement)
                .filter(target -> Imports.closure(target).contains(statement.eContainer()))
                .isPresent()) {
            report(
                    Code.CYCLE,
                    path,
                    "importing " + statement.getPath() + " leads back to this file; move what both need into a third");
        }
    }

    @Check
    public void checkParent(Scenario scenario) {
        if (Inheritance.lineage(scenario).get(0).getParent() == scenario) {
            report(
                    Code.CYCLE,
                    SourcePlace.of(scenario, TdmaPackage.Literals.SCENARIO__PARENT),
                    "extending " + scenario.getParent().getName() + " leads back to " + scenario.getName()
                            + "; remove one 'extends' of the cycle");
        }
    }
}
