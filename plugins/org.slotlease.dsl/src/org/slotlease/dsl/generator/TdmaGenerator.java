package org.slotlease.dsl.generator;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.slotlease.dsl.resolve.Resolution;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.study.simjson.SimJson;

/** The entry for Xtext's own builders: one .sim.json for each runnable scenario of a valid file. */
public class TdmaGenerator extends AbstractGenerator {
    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        resource.getContents().stream()
                .flatMap(model -> EcoreUtil2.getAllContentsOfType(model, Scenario.class).stream())
                .filter(scenario -> !scenario.isAbstract())
                .forEach(scenario -> files.generateFile(
                        scenario.getName() + SimJson.EXTENSION,
                        SimJsonGenerator.generate(new Resolution(scenario).study())));
    }
}
