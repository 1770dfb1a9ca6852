      <IntVectorProperty name="WriteSolution" label="Write Solution" command="SetWriteSolution"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Write the arrays to solution files beside the mesh.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="Triangulate" label="Triangulate" command="SetTriangulate"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Cut quadrilaterals into triangles. mmgs refuses a mesh without triangles.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="MergePoints" label="Merge Points" command="SetMergePoints"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Join points with equal coordinates. The pieces of several ranks are joined even without it.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="PiecesAreJoined" label="Pieces Are Joined" command="SetPiecesAreJoined"
                         number_of_elements="1" default_values="1" panel_visibility="never">
        <BooleanDomain name="bool"/>
        <Documentation>The pieces come through the PieceJoiner, which keeps slits open.</Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="CellReferenceArrayName" label="Cell Reference Array Name"
                            command="SetCellReferenceArrayName" number_of_elements="1"
                            default_values="medit:ref">
        <Documentation>
          The cell array of whole numbers that gives the references. With no name, or where the
          default array does not exist, they are 0.
        </Documentation>
      </StringVectorProperty>
