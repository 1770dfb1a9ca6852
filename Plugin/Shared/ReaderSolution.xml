      <IntVectorProperty name="ReadSolution" label="Read Solution" command="SetReadSolution"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Read the solution files that have the mesh's name, as arrays.</Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="SolutionFileName" label="Solution File Name"
                            command="SetSolutionFileName" number_of_elements="1" default_values="">
        <FileListDomain name="files"/>
        <Documentation>A solution file to read instead. May be left empty.</Documentation>
        <Hints>
          <AcceptAnyFile/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" property="ReadSolution"
                                   value="1"/>
        </Hints>
      </StringVectorProperty>
