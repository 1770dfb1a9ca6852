      <IntVectorProperty name="Anisotropic" label="Anisotropic" command="SetAnisotropic"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Let the size differ with the direction, which gives fewer, stretched triangles. If off,
          the smaller size holds in every direction.
        </Documentation>
      </IntVectorProperty>
